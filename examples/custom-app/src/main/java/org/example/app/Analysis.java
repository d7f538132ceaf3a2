package org.example.app;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.nio.file.Path;
import org.stergm.api.Listener;
import org.stergm.api.Plugins;
import org.stergm.api.data.Study;
import org.stergm.api.fit.Fit;
import org.stergm.app.inject.StergmModule;
import org.stergm.core.Stergm;
import org.stergm.io.StudyReader;
import org.stergm.io.TableStyle;

/** Fits reciprocity to a table of ties, with stergm's progress sent to this program's own log. */
public final class Analysis implements Listener {
  private static final String MODEL = "Form(~edges + mutual) + Persist(~edges + mutual)";

  public static void main(String[] arguments) {
    // Guice's generated classes slow the start, and draw warnings from Java 24 on.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    Listener log = new Analysis();
    Module mine = binder -> binder.bind(Listener.class).toInstance(log);
    Injector injector = Guice.createInjector(Modules.override(new StergmModule()).with(mine));

    StudyReader reader = StudyReader.create().networks(Path.of(arguments[0]));
    Study study = reader.read(injector.getInstance(Plugins.class), log);
    Fit fit = injector.getInstance(Stergm.class).fit(study, MODEL).seed(1).run();
    System.out.print(TableStyle.TEXT.render(fit));
  }

  @Override
  public void progress(String activity, double fraction) {
    System.err.println("[analysis] " + activity);
  }

  @Override
  public void warning(String message) {
    System.err.println("[analysis] WARNING " + message);
  }
}
