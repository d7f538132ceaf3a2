package org.stergm.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stergm.api.InputException;
import org.stergm.api.Plugins;
import org.stergm.api.term.Term;

/** What travels between the driver and the executors, without Spark. */
class TransportTest {
  @TempDir Path folder;

  @Test
  void eachPluginKeepsItsOwnVersionOfALibrary() throws IOException {
    Plugins driver = PluginJars.load(plugin("one"), plugin("two"));

    Plugins executor = Shipment.install(Shipment.pack(driver.jars()), folder);

    assertThat(executor.jars()).hasSize(4).doesNotContainAnyElementsOf(driver.jars());
    assertThat(executor.all(Term.class))
        .extracting(term -> term.signature().name())
        .containsExactly("one", "two");
  }

  @Test
  void anObjectOfAPluginsClassArrives() throws IOException {
    Plugins driver = PluginJars.load(plugin("one"));
    Plugins executor = Shipment.install(Shipment.pack(driver.jars()), folder);

    byte[] sent = Wire.write((Serializable) driver.all(Term.class).get(0));

    assertThat(Wire.read(sent, executor)).hasSameClassAs(executor.all(Term.class).get(0));
  }

  @Test
  void aFailureThatCannotBeSerializedKeepsItsTextAndPlace() {
    Tangled failure = new Tangled(folder);

    Throwable arrived = (Throwable) Wire.read(Wire.writeFailure(failure), PluginJars.load());

    assertThat(arrived).hasMessage(Tangled.class.getName() + ": no such node in " + failure.file);
    assertThat(arrived.getStackTrace()).isEqualTo(failure.getStackTrace());
  }

  @Test
  void aFailureWaitsForTheTasksBeforeIt() {
    byte[] early = {1};
    Receipt fine = new Receipt(0, null);
    Receipt late = new Receipt(2, new byte[] {2});

    assertThat(Receipt.firstFailure(List.of(late, fine), 4)).isEmpty();
    assertThat(Receipt.firstFailure(List.of(late, fine, new Receipt(1, early)), 4))
        .containsSame(early);
  }

  @Test
  void aMissingJarIsBadInput() {
    assertThatThrownBy(() -> PluginJars.load(folder.resolve("absent.jar")))
        .isExactlyInstanceOf(InputException.class)
        .hasMessageContaining("absent.jar");
  }

  /** A Path is not serializable. */
  private static final class Tangled extends RuntimeException {
    final Path file;

    Tangled(Path file) {
      super("no such node in " + file);
      this.file = file;
    }
  }

  /** A folder with a term and the library that names it. Only that name differs among them. */
  private Path plugin(String name) throws IOException {
    Path build = Files.createTempDirectory(folder, name);
    Path library =
        Files.writeString(
            build.resolve("Library.java"),
            "class Library { static String name() { return \"" + name + "\"; } }");
    Path term =
        Files.writeString(
            build.resolve("Named.java"),
            """
            import org.stergm.api.term.*;
            public class Named implements Term, java.io.Serializable {
              public Signature signature() { return Signature.builder(Library.name(), "").build(); }
              public Statistic bind(Arguments arguments, Transition transition) { return null; }
            }
            """);
    Path services = Files.createDirectories(build.resolve("META-INF/services"));
    Files.writeString(services.resolve(Term.class.getName()), "Named");
    run("javac", "-cp", System.getProperty("java.class.path"), library.toString(), term.toString());

    Path jars = Files.createDirectory(folder.resolve(name));
    String from = build.toString();
    run("jar", "cf", jars + "/library.jar", "-C", from, "Library.class");
    run("jar", "cf", jars + "/term.jar", "-C", from, "Named.class", "-C", from, "META-INF");
    return jars;
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
