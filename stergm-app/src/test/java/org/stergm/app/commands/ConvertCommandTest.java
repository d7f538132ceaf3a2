package org.stergm.app.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stergm.app.Panels;
import org.stergm.app.Run;

class ConvertCommandTest {
  @TempDir Path folder;

  @Test
  void whatItWritesReadsBackAsTheSameStudy() throws IOException {
    List<Object> data = Panels.small(folder);
    Path ties = folder.resolve("out.tsv");
    Path nodes = folder.resolve("out-nodes.csv");
    assertThat(
            Run.of("convert", data, "--out", ties, "--nodes-out", nodes, "--json")
                .json()
                .getAsJsonArray("files"))
        .hasSize(2);
    String model = "Form(~edges + nodematch('sex')) + Persist(~absdiff('age'))";
    assertThat(Run.of("summary", "--network", ties, "--nodes", nodes, "--model", model).text())
        .isEqualTo(Run.of("summary", data, "--model", model).text());
  }

  @Test
  void numberedFilesKeepTheirWholeEnding() throws IOException {
    for (String ending : List.of(".matrix.csv", ".matrix.tsv.gz", ".net", ".NET.gz")) {
      Run.of("convert", Panels.tiny(folder), "--out", folder.resolve("a.b" + ending)).text();
      assertThat(folder.resolve("a.b-2" + ending)).exists();
    }
    Run.of("convert", Panels.tiny(folder), "--out", folder.resolve("c.txt"), "--format", "pajek")
        .text();
    assertThat(folder.resolve("c-1.txt")).exists();
  }

  @Test
  void willNotReplaceItsInput() throws IOException {
    List<Object> data = Panels.tiny(folder);
    Run.of("convert", data, "--out", data.get(1)).fails(2, "tiny.csv");
  }
}
