package org.stergm.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;

/** Asks {@link ServiceLoader} once for each service. */
final class LoadedPlugins implements Plugins {
  private final ClassLoader loader;
  private final Map<Class<?>, List<?>> providers = new ConcurrentHashMap<>();

  LoadedPlugins(ClassLoader loader) {
    this.loader = loader;
  }

  @Override
  public <S> List<S> all(Class<S> service) {
    return providers.computeIfAbsent(service, this::load).stream().map(service::cast).toList();
  }

  private List<?> load(Class<?> service) {
    LoadedPlugins.class.getModule().addUses(service);
    List<Object> found = new ArrayList<>();
    ServiceLoader.load(service, loader).forEach(found::add);
    found.sort(Comparator.comparing(provider -> provider.getClass().getName()));
    return found;
  }
}
