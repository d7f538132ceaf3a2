package org.stergm.app;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The six modules as they were built, by their short names. */
final class Modules {
  private Modules() {}

  static Stream<String> names() {
    return Stream.of("api", "terms", "samplers", "core", "io", "app");
  }

  static Path classes(String module) {
    return Path.of("../stergm-" + module + "/target/classes");
  }

  static Path sources(String module) {
    return Path.of("../stergm-" + module + "/src/main/java");
  }

  static ModuleDescriptor descriptor(String module) {
    try (InputStream in = Files.newInputStream(classes(module).resolve("module-info.class"))) {
      return ModuleDescriptor.read(in);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The packages that a module exports to all. */
  static Stream<String> exports(String module) {
    return descriptor(module).exports().stream()
        .filter(export -> !export.isQualified())
        .map(ModuleDescriptor.Exports::source)
        .sorted();
  }
}
