package org.stergm.core.run;

import org.jspecify.annotations.Nullable;
import org.stergm.api.Listener;
import org.stergm.api.Plugins;
import org.stergm.api.Runner;
import org.stergm.core.model.Catalog;

/** What every analysis runs with. Thread-safe. */
public final class Engine {
  private final Plugins plugins;
  private final Workers workers;
  private final Runner runner;
  private final Listener listener;
  private @Nullable Catalog catalog;

  public Engine(Plugins plugins, Workers workers, Runner runner, Listener listener) {
    this.plugins = plugins;
    this.workers = workers;
    this.runner = runner;
    this.listener = listener;
  }

  public Plugins plugins() {
    return plugins;
  }

  /** The threads of this process, for work that shares memory. */
  public Workers workers() {
    return workers;
  }

  /** Where independent jobs go, which may be other machines. */
  public Runner runner() {
    return runner;
  }

  public Listener listener() {
    return listener;
  }

  public synchronized Catalog catalog() {
    if (catalog == null) {
      catalog = Catalog.of(plugins);
    }
    return catalog;
  }
}
