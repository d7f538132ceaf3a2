package org.stergm.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stergm.api.data.Kind;
import org.stergm.api.data.Panel;
import org.stergm.api.data.Study;
import org.stergm.api.data.Wave;
import org.stergm.api.fit.Fit;

/** What is written reads back as the same study. */
class RoundTripTest {
  @Property(tries = 10, seed = "1")
  void everyFormatWithItsSideTables(@ForAll long seed, @ForAll Kind kind) throws IOException {
    for (String name :
        List.of(
            "t.csv",
            "t.tsv.gz",
            "t.spells.csv",
            "t.matrix.csv",
            "t.dat",
            "t.net",
            "t.graphml",
            "t.gexf")) {
      boolean codes = !name.contains("spells") && !name.endsWith("gexf");
      Panel panel = RandomStudies.panel(new SplittableRandom(seed), kind, "", codes, true);
      try (Desk desk = new Desk()) {
        assertThat(withSideTables(desk, name, List.of(panel), kind).panels())
            .as(name + ": " + Desk.describe(panel))
            .containsExactly(panel);
      }
    }
  }

  @Property(tries = 15, seed = "2")
  void severalPanelsInOneTable(@ForAll long seed, @ForAll Kind kind) throws IOException {
    RandomGenerator random = new SplittableRandom(seed);
    List<Panel> panels =
        List.of(
            RandomStudies.panel(random, kind, "z", true, true),
            RandomStudies.panel(random, kind, "a", false, false));
    try (Desk desk = new Desk()) {
      assertThat(withSideTables(desk, "t.csv", panels, kind).panels()).isEqualTo(panels);
    }
  }

  private static Study withSideTables(Desk desk, String name, List<Panel> panels, Kind kind) {
    Path nodes = desk.folder.resolve("nodes.csv");
    Path dyadic = desk.folder.resolve("w.csv");
    List<Path> files =
        StudyWriter.to(desk.folder.resolve(name), "", List.of(), Desk.PLUGINS)
            .nodes(nodes)
            .dyadic("w", dyadic)
            .write(panels, desk);
    return desk.read(
        StudyReader.create()
            .networks(files.subList(0, files.size() - 2))
            // A bare matrix of two rows and two columns can pass for a list of ties.
            .format(name.endsWith(".dat") ? "matrix" : "")
            .nodes(nodes)
            .dyadic("w", dyadic)
            .directed(kind == Kind.DIRECTED)
            .bipartite(kind == Kind.BIPARTITE ? "mode" : "")
            .absentCodes(List.of("10"))
            .forcedCodes(List.of("11")));
  }

  @Property(tries = 15, seed = "3")
  void xmlKeepsNodesAttributesAndDirectionByItself(@ForAll long seed, @ForAll boolean directed)
      throws IOException {
    Panel panel =
        RandomStudies.panel(
            new SplittableRandom(seed),
            directed ? Kind.DIRECTED : Kind.UNDIRECTED,
            "",
            false,
            true);
    for (String name : List.of("t.graphml", "t.gexf")) {
      try (Desk desk = new Desk()) {
        List<Path> files =
            StudyWriter.to(desk.folder.resolve(name), "", List.of(), Desk.PLUGINS)
                .write(List.of(panel), desk);
        Panel back = desk.panel(StudyReader.create().networks(files));
        assertThat(Desk.describe(back)).isEqualTo(Desk.describe(panel));
        assertThat(back.waves().stream().map(Wave::attributes).toList())
            .isEqualTo(panel.waves().stream().map(Wave::attributes).toList());
        assertThat(back.waves().get(1).isPresent(1)).isFalse();
        assertThat(desk.said()).contains("--dyadic-out w=FILE");
      }
    }
  }

  @Property(tries = 15, seed = "4")
  void aSavedFit(@ForAll long seed, @ForAll Kind kind) throws IOException {
    Fit fit = RandomStudies.fit(new SplittableRandom(seed), kind);
    try (Desk desk = new Desk()) {
      Path path = desk.folder.resolve("fit.json");
      SavedFit.write(fit, path);
      Fit back = SavedFit.read(path);
      assertThat(back.study()).isEqualTo(fit.study());
      assertThat(back)
          .usingRecursiveComparison()
          .ignoringFields("study")
          .withComparatorForType(Double::compare, Double.class)
          .isEqualTo(fit);
    }
  }
}
