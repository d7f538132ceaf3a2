package org.stergm.app.inject;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import org.stergm.api.Listener;
import org.stergm.api.Plugins;
import org.stergm.api.Runner;
import org.stergm.app.plugin.InstalledPlugins;
import org.stergm.core.Stergm;

/**
 * The Guice wiring of {@link Stergm}, as the command line uses it. An application may replace any
 * of its bindings through {@link com.google.inject.util.Modules#override}:
 *
 * <ul>
 *   <li>{@link Plugins}: the providers on the class or module path, and those of the given jars;
 *   <li>{@link Listener}: silent;
 *   <li>{@link Threads @Threads} {@code int}: one a core;
 *   <li>{@link Runner}: that many local threads;
 *   <li>{@link Stergm}: made of the four above.
 * </ul>
 *
 * <p>All that it provides is thread-safe.
 */
public final class StergmModule extends AbstractModule {
  private final List<Path> pluginJars;

  /** Takes plugin jars, or folders of them, to load as {@code --plugins} does. */
  public StergmModule(Path... pluginJars) {
    this.pluginJars = List.of(pluginJars);
  }

  @Override
  protected void configure() {
    bind(Listener.class).toInstance(Listener.SILENT);
    bindConstant().annotatedWith(Threads.class).to(Runtime.getRuntime().availableProcessors());
  }

  @Provides
  @Singleton
  Plugins plugins(Listener listener) {
    return InstalledPlugins.load(pluginJars, listener);
  }

  @Provides
  @Singleton
  Runner runner(@Threads int threads) {
    return Stergm.localRunner(threads);
  }

  @Provides
  @Singleton
  Stergm stergm(Plugins plugins, Listener listener, @Threads int threads, Runner runner) {
    return Stergm.builder()
        .plugins(plugins)
        .listener(listener)
        .threads(threads)
        .runner(runner)
        .build();
  }
}
