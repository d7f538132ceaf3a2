package org.stergm.app.cli;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.stergm.api.Listener;
import org.stergm.app.inject.StergmModule;

/**
 * The injector of one run. Making it takes about as long as parsing the arguments, so the two run
 * side by side, and the bindings read the flags only when they are first used.
 */
final class Wiring {
  private final CommonOptions options;
  private final Listener listener;
  private final CompletableFuture<Injector> injector = new CompletableFuture<>();

  Wiring(CommonOptions options, Listener listener) {
    this.options = options;
    this.listener = listener;
  }

  CommonOptions options() {
    return options;
  }

  void start() {
    Thread thread = new Thread(this::createInjector, "stergm-wiring");
    thread.setDaemon(true);
    thread.start();
  }

  <T> T get(Class<T> type) {
    return injector.join().getInstance(type);
  }

  /** The message for a throwable that a plugin is to blame for. */
  Optional<String> blame(Throwable thrown) {
    return Optional.empty();
  }

  private void createInjector() {
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    try {
      Module flags = binder -> binder.bind(Listener.class).toInstance(listener);
      injector.complete(Guice.createInjector(Modules.override(new StergmModule()).with(flags)));
    } catch (RuntimeException | Error failure) {
      injector.completeExceptionally(failure);
    }
  }
}
