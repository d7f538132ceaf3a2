package org.stergm.app.packaging;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A step of the build, which copies the libraries that are shipped and lists each one's packages in
 * its module descriptor. Without that list, the JVM reads the name of every class in every jar each
 * time it starts. No class is altered, and a library is prepared only once.
 */
public final class Libraries {
  /** These have no descriptor, and can do with one from jdeps since they load no services. */
  private static final Set<String> DESCRIBED =
      Set.of("com.google.guice", "commons.math3", "ejml.core", "ejml.ddense");

  /** Only compilers read these. */
  private static final Set<String> UNUSED =
      Set.of("com.google.errorprone.annotations", "com.google.j2objc.annotations");

  private final Path work;
  private final String modulePath;

  private Libraries(Path work, List<Path> jars) {
    this.work = work;
    modulePath = jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** Takes the folder to fill and a folder to work in. The libraries are its own class path. */
  public static void main(String[] arguments) throws IOException {
    Path target = Files.createDirectories(Path.of(arguments[0]));
    List<Path> jars =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .filter(jar -> Files.isRegularFile(jar) && !name(jar).startsWith("stergm-"))
            .filter(jar -> !UNUSED.contains(moduleOf(jar).name()))
            .toList();
    removeOthers(target, jars.stream().map(Libraries::name).toList());
    Libraries libraries = new Libraries(Files.createDirectories(Path.of(arguments[1])), jars);
    for (Path jar : jars) {
      if (!Files.exists(target.resolve(name(jar)))) {
        libraries.prepare(jar, target.resolve(name(jar)));
      }
    }
  }

  private static void removeOthers(Path folder, List<String> wanted) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path stale : files.filter(file -> !wanted.contains(name(file))).toList()) {
        Files.delete(stale);
      }
    }
  }

  private void prepare(Path jar, Path target) throws IOException {
    ModuleDescriptor module = moduleOf(jar);
    Path copy = Files.copy(jar, work.resolve(name(jar)), StandardCopyOption.REPLACE_EXISTING);
    // The jar tool adds the list of packages whenever it touches a descriptor.
    if (!module.isAutomatic()) {
      run("jar", "--update", "--file", copy, "--module-version", module.rawVersion().orElse("0"));
    } else if (DESCRIBED.contains(module.name())) {
      run(
          "jar",
          "--update",
          "--file",
          copy,
          "-C",
          describe(jar, module.name()),
          "module-info.class");
    }
    Files.move(copy, target);
  }

  /** Compiles a descriptor that hides nothing, and returns its folder. */
  private Path describe(Path jar, String module) throws IOException {
    run(
        "jdeps",
        "--generate-module-info",
        work,
        "--ignore-missing-deps",
        "--multi-release",
        17,
        "--module-path",
        modulePath,
        jar);
    Path folder = work.resolve(module);
    Path source = folder.resolve("versions/17/module-info.java");
    Files.writeString(source, "open " + Files.readString(source));
    run(
        "javac",
        "--release",
        17,
        "-p",
        modulePath,
        "--patch-module",
        module + "=" + jar,
        "-d",
        folder,
        source);
    return folder;
  }

  private static void run(String tool, Object... arguments) throws IOException {
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log, true);
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    if (ToolProvider.findFirst(tool).orElseThrow().run(out, out, words) != 0) {
      throw new IOException(tool + " " + String.join(" ", words) + " failed:\n" + log);
    }
  }

  private static ModuleDescriptor moduleOf(Path jar) {
    return ModuleFinder.of(jar).findAll().iterator().next().descriptor();
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
