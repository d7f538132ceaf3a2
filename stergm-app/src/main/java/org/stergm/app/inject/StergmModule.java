package org.stergm.app.inject;

import com.google.inject.Binder;
import com.google.inject.Module;
import org.stergm.api.Listener;
import org.stergm.api.Plugins;

/** The default wiring. */
public final class StergmModule implements Module {
  public StergmModule() {}

  @Override
  public void configure(Binder binder) {
    binder.bind(Plugins.class).toInstance(Plugins.from(StergmModule.class.getClassLoader()));
    binder.bind(Listener.class).toInstance(Listener.SILENT);
  }
}
