package org.stergm.app.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.stergm.app.Main;

/**
 * Runs a script as a reader would, in a folder with the examples and a {@code stergm} that starts
 * the classes under test. It takes a real shell, since a JVM cannot change its own folder, and
 * since the quoting is part of what the pages show.
 */
final class Shell {
  private static final String LAUNCHER =
      "#!/bin/sh\nexec \"$TEST_JAVA\" -XX:+UseSerialGC " + Main.class.getName() + " \"$@\"\n";

  private final Path folder;

  Shell(Path folder) throws IOException {
    this.folder = folder;
    Path launcher = Files.writeString(folder.resolve("stergm"), LAUNCHER);
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    try (Stream<Path> files = Files.walk(Page.ROOT.resolve("examples"), 2)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(Page.ROOT.relativize(file)));
      }
    }
  }

  /** Asserts that every command ends with status 0, and returns all that was printed. */
  String run(String script) throws IOException, InterruptedException {
    Path log = folder.resolve("shell.log");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-exc", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    Map<String, String> environment = builder.environment();
    environment.put("TEST_JAVA", Path.of(System.getProperty("java.home"), "bin/java").toString());
    environment.put("CLASSPATH", System.getProperty("java.class.path"));
    environment.put("PATH", folder + File.pathSeparator + environment.get("PATH"));
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(15, TimeUnit.MINUTES)).as("the script ends").isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    String printed = Files.readString(log);
    assertThat(process.exitValue()).as(printed).isZero();
    return printed;
  }
}
