package org.stergm.app.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stergm.app.Panels.EDGES;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stergm.app.Panels;
import org.stergm.app.Run;

class SimulateCommandTest {
  private static final List<Object> SMALL =
      List.of("simulate", "--size", 40, "--undirected", "--model", EDGES, "--seed", 1);

  @TempDir private Path folder;

  private static double figure(JsonObject json, String list, int row, String key) {
    return json.getAsJsonArray(list).get(row).getAsJsonObject().get(key).getAsDouble();
  }

  private static List<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
  }

  @Test
  void theStepsOnDiskAreThoseThatTheMeansCover() throws IOException {
    Path steps = folder.resolve("steps.csv");
    JsonObject json =
        Run.of(
                SMALL,
                "--coef",
                "-4,1",
                "--burnin",
                5,
                "--steps",
                30,
                "--replicates",
                2,
                "--monitor",
                "edges + mean.age",
                "--out",
                steps,
                "--json")
            .json();
    assertThat(Files.readString(steps))
        .startsWith("replicate,step,edges,mean.age,formed,dissolved\n1,6,");
    double[] edges = rows(steps).stream().mapToDouble(row -> Double.parseDouble(row[2])).toArray();
    double mean = Arrays.stream(edges).average().orElseThrow();
    double squares = Arrays.stream(edges).map(x -> (x - mean) * (x - mean)).sum();
    assertThat(edges).hasSize(60);
    assertThat(figure(json, "monitor", 0, "mean")).isCloseTo(mean, within(1e-9));
    assertThat(figure(json, "monitor", 0, "sd")).isCloseTo(Math.sqrt(squares / 59), within(1e-9));
    assertThat(figure(json, "turnover", 0, "mean")).isCloseTo(mean, within(1e-9));
  }

  @Test
  void wavesFitBackToTheirCoefficients() {
    Path waves = folder.resolve("waves.csv");
    Path nodes = folder.resolve("nodes.csv");
    Run.of(
            SMALL,
            "--coef=-4,1",
            "--steps",
            20,
            "--replicates",
            3,
            "--waves-out",
            waves,
            "--nodes-out",
            nodes)
        .text();
    JsonObject fit =
        Run.of(
                "fit",
                "--network",
                waves,
                "--nodes",
                nodes,
                "--undirected",
                "--model",
                EDGES,
                "--json")
            .json();
    assertThat(fit.get("dyads").getAsInt()).isEqualTo(3 * 20 * 780);
    for (int k = 0; k < 2; k++) {
      assertThat(figure(fit, "coefficients", k, "estimate"))
          .isCloseTo(k == 0 ? -4 : 1, within(4 * figure(fit, "coefficients", k, "stdError")));
    }
  }

  @Test
  void spellsCoverExactlyTheTiesOfTheWaves() throws IOException {
    Path waves = folder.resolve("waves.csv");
    Path spells = folder.resolve("spells.csv");
    Run.of(
            SMALL,
            "--coef=-4,1",
            "--burnin",
            10,
            "--steps",
            12,
            "--waves-out",
            waves,
            "--spells-out",
            spells)
        .text();
    List<String> covered = new ArrayList<>();
    for (String[] spell : rows(spells)) {
      int onset = Integer.parseInt(spell[0]);
      int terminus = Integer.parseInt(spell[1]);
      IntStream.range(onset, terminus)
          .forEach(t -> covered.add(t + "," + spell[2] + "," + spell[3]));
      assertThat(spell[4]).isEqualTo(onset == 10 ? "TRUE" : "FALSE");
      assertThat(spell[5]).isEqualTo(terminus == 23 ? "TRUE" : "FALSE");
    }
    assertThat(covered)
        .containsExactlyInAnyOrderElementsOf(
            rows(waves).stream().map(row -> String.join(",", row)).toList());
  }

  @Test
  void filesAreTheSameAtAnyThreadCount() throws IOException {
    List<String> texts = new ArrayList<>();
    for (int threads : new int[] {1, 4}) {
      Path spells = folder.resolve(threads + ".csv");
      String out =
          Run.of(
                  SMALL,
                  "--coef=-4,1",
                  "--continuous",
                  "--replicates",
                  9,
                  "--threads",
                  threads,
                  "--spells-out",
                  spells,
                  "--json")
              .text();
      texts.add(out + Files.readString(spells));
    }
    assertThat(texts.get(1)).isEqualTo(texts.get(0)).containsOnlyOnce("onset.censored");
  }

  @Test
  void aFitRunsOnFromItsLastWaveIntoAnyFormat() throws IOException {
    Path fit = folder.resolve("fit.json");
    Path waves = folder.resolve("waves.gexf");
    Run.of("fit", Panels.tiny(folder), "--model", EDGES, "--out", fit).text();
    assertThat(Run.of("simulate", fit, "--steps", 2, "--waves-out", waves).text())
        .contains("Form~edges", "Persist~edges", "duration");
    JsonObject summary = Run.of("summary", "--network", waves, "--json").json();
    assertThat(summary.getAsJsonArray("waves")).hasSize(3);
    assertThat(figure(summary, "waves", 0, "ties")).isEqualTo(5);

    Run.of("simulate", fit, "--coef", 1).fails(2, "either");
    Run.of("simulate", fit, "--out", fit).fails(2, "Will not write");
  }

  @Test
  void aFitToTargetsStartsInEquilibrium() {
    Path fit = folder.resolve("fit.json");
    Run.of(
            "fit",
            "--size",
            500,
            "--undirected",
            "--method",
            "egmme",
            "--model",
            "Form(~edges)",
            "--targets",
            "edges",
            "--target-stats",
            200,
            "--duration",
            20,
            "--seed",
            1,
            "--out",
            fit)
        .text();
    JsonObject json =
        Run.of("simulate", fit, "--steps", 1, "--replicates", 30, "--seed", 1, "--json").json();
    assertThat(figure(json, "monitor", 0, "mean"))
        .isCloseTo(200, within(4 * Math.sqrt(200 / 30.0)));
  }

  @Test
  void aFailedRunLeavesTheOldFileAlone() throws IOException {
    Path steps = Files.writeString(folder.resolve("steps.csv"), "old");
    Run.of(SMALL, "--coef=-3,Inf", "--max-ties", 200, "--replicates", 3, "--out", steps)
        .fails(3, "explodes", "--max-ties");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(steps);
    }
    assertThat(steps).hasContent("old");
  }

  @Test
  void namesItsFilesAndLinesUpItsDecimals() {
    Path steps = folder.resolve("steps.csv");
    Path waves = folder.resolve("waves.gexf");
    Run run =
        Run.of(
            SMALL,
            "--coef=-4,1",
            "--monitor",
            "edges + density",
            "--out",
            steps,
            "--waves-out",
            waves);
    assertThat(run.err()).contains("wrote " + waves + ", " + steps);
    assertThat(run.text()).containsPattern("edges( +\\d+\\.\\d{4}){3}\ndensity( +0\\.\\d{4}){3}\n");
  }

  @Test
  void aFitRefusesTheDataFlagsThatItWouldIgnore() throws IOException {
    Path fit = folder.resolve("fit.json");
    Run.of("fit", Panels.tiny(folder), "--model", EDGES, "--out", fit).text();
    Run.of("simulate", fit, "--drop", "a").fails(2, "--drop does not go with it");
    Run.of("simulate", fit, "--undirected").fails(2, "--undirected");
    Run.of("simulate", fit, "--waves", "1").fails(2, "--waves");
  }

  @Test
  void theWholeEndingOfANameTellsTheFormatOfTheWaves() {
    List<Object> run = List.of("--coef=-2,1", "--steps", 3, "--waves-out");
    Path spells = folder.resolve("run.spells.csv");
    Run.of(SMALL, run, spells).text();
    assertThat(spells).content().startsWith("onset,terminus,");
    Run.of(SMALL, run, spells, "--waves-format", "EDGES").text();
    assertThat(spells).content().startsWith("wave,from,to");
    Run.of(SMALL, run, spells, "--waves-format", "pdf").fails(2, "--waves-format", "gexf");
  }

  @Test
  void slipsAreRefusedWithTheirMend() {
    Run.of(SMALL).fails(2, "--coef");
    Run.of(SMALL, "--coef", 1).fails(2, "2 coefficients", "Persist~edges");
    Run.of(SMALL, "--coef=-3,1", "--steps", 0).fails(2, "steps", "1 or more");
    Run.of(SMALL, "--coef=-3,1", "--departure-rate", 1).fails(2, "below 1");
    Run.of(SMALL, "--coef=-3,1", "--monitor", "edgse").fails(2, "edges");
    Run.of(SMALL, "--coef=-3,1", "--out", folder.resolve("a.gexf")).fails(2, "--waves-out");
    Path one = folder.resolve("a.csv");
    Run.of(SMALL, "--coef=-3,1", "--out", one, "--spells-out", one).fails(2, "Will not write");
  }
}
