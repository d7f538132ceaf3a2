package org.stergm.app.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stergm.app.Run;
import org.stergm.io.SavedFit;

class TargetOptionsTest {
  private static final String EGOS = "id,weight,sex\na,1,F\nb,3,M\nc,2,F\nd,2,M\n";
  private static final String ALTERS = "ego,sex,tie.age\na,M,4\nb,F,2\nb,M,6\nc,M,1\n";

  private static List<String> fit(String model) {
    return List.of("fit", "--method", "egmme", "--seed", "1", "--model", model);
  }

  private static List<Double> column(JsonObject json, String table, String key) {
    return json.getAsJsonArray(table).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(row -> row.get(key).getAsDouble())
        .toList();
  }

  @Test
  void aSavedFitIsSmallAndStartsInEquilibrium(@TempDir Path folder) throws IOException {
    Path saved = folder.resolve("fit.json");
    String text =
        Run.of(
                fit("Form(~edges)"),
                "--size",
                5000,
                "--undirected",
                "--duration",
                40,
                "--target-stats",
                "edges=2000.5",
                "--out",
                saved)
            .text();
    assertThat(text).contains("2000.5", "agrees", "MC error", "delta method");
    assertThat(Files.size(saved)).isLessThan(3000);
    assertThat(SavedFit.read(saved).equilibrium().orElseThrow().targets().get(0).value())
        .isEqualTo(2000.5);
    JsonObject run =
        Run.of("simulate", saved, "--steps", 1, "--replicates", 8, "--seed", 1, "--json").json();
    assertThat(column(run, "monitor", "mean").get(0))
        .isCloseTo(2000.5, within(4 * Math.sqrt(2000.0 / 8)));
  }

  private static Run survey(Path folder, String egos, String alters, Object... more)
      throws IOException {
    return Run.of(
        fit("Form(~edges + nodematch('sex')) + Persist(~edges)"),
        List.of("--targets", "edges + nodematch('sex') + mean.age", "--size", 80, "--json"),
        List.of("--egos", Files.writeString(folder.resolve("egos.csv"), egos)),
        List.of("--alters", Files.writeString(folder.resolve("alters.csv"), alters)),
        List.of(more));
  }

  @Test
  void aSurveyIsWeightedAndScaled(@TempDir Path folder) throws IOException {
    JsonObject json = survey(folder, EGOS, ALTERS).json();
    assertThat(json.get("converged").getAsBoolean()).isTrue();
    assertThat(column(json, "targets", "target"))
        .usingElementComparator(Comparator.comparing(value -> Math.round(1e6 * value)))
        .containsExactly(80 * 9 / 16.0, 80 * 3 / 16.0, 30 / 9.0);
    assertThat(
            column(
                survey(folder, EGOS, ALTERS, "--target-stats", "mean.age=7").json(),
                "targets",
                "target"))
        .endsWith(7.0);
  }

  @Test
  void aFaultInASurveyIsPlaced(@TempDir Path folder) throws IOException {
    survey(folder, EGOS.replace("b,3", "b,x"), ALTERS).fails(2, "egos.csv", "3", "weight is \"x\"");
    survey(folder, EGOS + "a,1,M\n", ALTERS).fails(2, "egos.csv", "6", "repeated");
    survey(folder, EGOS, ALTERS + "z,F,1\n").fails(2, "alters.csv", "6", "\"z\"");
    survey(folder, EGOS, ALTERS + "d,F,0\n").fails(2, "alters.csv", "a new tie has 1");
    survey(folder, EGOS, ALTERS.replace("ego,", "who,")).fails(2, "alters.csv", "Name it \"ego\"");
    survey(folder, EGOS, ALTERS.replace("tie.age", "since")).fails(2, "mean.age", "tie.age");
    survey(folder, EGOS, ALTERS, "--out", folder.resolve("egos.csv")).fails(2, "egos.csv");
  }

  @Test
  void malformedFlagsAreRefused() {
    List<Object> start = new ArrayList<>(fit("Form(~edges)"));
    start.addAll(List.of("--size", 20));
    Run.of(start, "--duration", 5, "--target-stats", "many").fails(2, "'many' is not");
    Run.of(start, "--duration", 5, "--target-stats", "edges=3,4").fails(2, "'4' needs a name");
    Run.of(start, "--duration", 0.5, "--target-stats", 3).fails(2, "at least 1 step");
    Run.of(start, "--duration", 5, "--egos", "egos.csv").fails(2, "--alters");
  }
}
