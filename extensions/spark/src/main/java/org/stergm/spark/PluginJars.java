package org.stergm.spark;

import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import java.nio.file.Path;
import org.stergm.api.InputException;
import org.stergm.api.Plugins;
import org.stergm.app.inject.StergmModule;

/**
 * Loads plugin jars for a Spark application. It cannot use {@link StergmModule} itself, because
 * {@code stergm-spark.jar} renames Guice to keep it apart from Spark's libraries. Thread-safe.
 */
public final class PluginJars {
  private PluginJars() {}

  /**
   * The providers on the class path, and those of jars or folders as {@code --plugins} takes them.
   *
   * @throws InputException if one cannot be loaded
   */
  public static Plugins load(Path... jarsOrFolders) {
    try {
      return Guice.createInjector(new StergmModule(jarsOrFolders)).getInstance(Plugins.class);
    } catch (ProvisionException wrapped) {
      throw wrapped.getCause() instanceof InputException refusal ? refusal : wrapped;
    }
  }
}
