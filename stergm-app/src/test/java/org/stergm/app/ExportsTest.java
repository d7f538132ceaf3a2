package org.stergm.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.stergm.api.InputException;
import org.stergm.api.ModelException;
import org.stergm.api.fit.Fit;
import org.stergm.app.inject.StergmModule;

/** Holds the exported types, which are a promise for good, to the rules that let them last. */
class ExportsTest {
  private static final Pattern THREAD_SAFETY = Pattern.compile("(?i)immutable|thread");
  private static final Map<Class<?>, String> SOURCES = new LinkedHashMap<>();

  @BeforeAll
  static void findTypes() throws Exception {
    for (String module : Modules.names().toList()) {
      for (String name : Modules.exports(module).toList()) {
        try (Stream<Path> files =
            Files.list(Modules.sources(module).resolve(name.replace('.', '/')))) {
          for (Path file : files.sorted().toList()) {
            String[] parts = file.getFileName().toString().split("\\.", -1);
            if (parts.length == 2 && !parts[0].endsWith("-info")) {
              add(Class.forName(name + "." + parts[0]), Files.readString(file));
            }
          }
        }
      }
    }
    assertThat(SOURCES).containsKeys(Fit.class, Fit.Builder.class, StergmModule.class);
  }

  private static void add(Class<?> type, String source) {
    if (Modifier.isPublic(type.getModifiers())) {
      SOURCES.put(type, source);
      Stream.of(type.getDeclaredClasses()).forEach(nested -> add(nested, source));
    }
  }

  @Test
  void eachHasJavadocThatStatesItsThreadSafety() {
    assertThat(SOURCES.keySet()).filteredOn(type -> javadoc(type).isBlank()).isEmpty();
    assertThat(SOURCES.keySet())
        .filteredOn(type -> !type.isEnum() && !type.isAnnotation())
        .filteredOn(type -> !THREAD_SAFETY.matcher(javadoc(type)).find())
        .isEmpty();
  }

  private static String javadoc(Class<?> type) {
    String source = SOURCES.get(type);
    Matcher declaration =
        Pattern.compile(
                "\\*/\n( *@.*\n)*[a-z @]*(class|interface|enum|record) "
                    + type.getSimpleName()
                    + "\\b")
            .matcher(source);
    return declaration.find()
        ? source.substring(source.lastIndexOf("/**", declaration.start()), declaration.start())
        : "";
  }

  @Test
  void classesCanGrow() {
    assertThat(SOURCES.keySet())
        .filteredOn(type -> !type.isInterface() && !type.isEnum())
        .allMatch(
            type -> Modifier.isFinal(type.getModifiers()) && !type.isRecord(),
            "final, and no record")
        .filteredOn(type -> type.getConstructors().length > 0)
        .containsOnly(InputException.class, ModelException.class, StergmModule.class);
  }

  @Test
  void theCompatibilityCheckCoversEveryExport() throws IOException {
    Stream<String> included =
        Pattern.compile("<include>(org\\.stergm.*)</include>")
            .matcher(Files.readString(Path.of("../pom.xml")))
            .results()
            .map(match -> match.group(1));
    assertThat(included)
        .as("japicmp's includes in pom.xml")
        .containsExactlyInAnyOrderElementsOf(Modules.names().flatMap(Modules::exports).toList());
  }
}
