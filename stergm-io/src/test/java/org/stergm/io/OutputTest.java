package org.stergm.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.stergm.api.InputException;
import org.stergm.api.data.Kind;
import org.stergm.api.data.Panel;
import org.stergm.io.file.OutputFile;
import org.stergm.io.json.JsonOutput;
import org.stergm.io.sheet.TableWriter;
import org.stergm.io.sheet.WaveWriter;

/** Files are written whole or not at all, and say what they should. */
class OutputTest {
  @AutoClose private final Desk desk = new Desk();

  @Test
  void aFailedWriteLeavesEveryOldFileAndNothingElse() throws IOException {
    Map<OutputFile, OutputFile.Content> files = new LinkedHashMap<>();
    files.put(OutputFile.of(desk.file("a", "old"), List.of()), out -> out.write("new"));
    files.put(
        OutputFile.of(desk.folder.resolve("b"), List.of()),
        out -> {
          out.write("half");
          throw new IOException("No space left on device");
        });
    assertThatThrownBy(() -> OutputFile.writeAll(files))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("No space");
    assertThat(desk.files()).containsExactly("a");
    assertThat(desk.folder.resolve("a")).hasContent("old");
  }

  @Test
  void anInputIsNotReplacedUnderAnyName() throws IOException {
    Path input = desk.file("ties-1.net", "x");
    Path link = Files.createLink(desk.folder.resolve("link"), input);
    assertThatThrownBy(() -> OutputFile.of(link, List.of(input)))
        .hasMessageContaining("Will not write");
    assertThatThrownBy(() -> OutputFile.of(input, List.of(Path.of(input + "#sheet"))))
        .hasMessageContaining("Will not write");
    StudyWriter numbered =
        StudyWriter.to(desk.folder.resolve("ties.net"), "", List.of(input), Desk.PLUGINS);
    List<Panel> panels =
        List.of(RandomStudies.panel(new SplittableRandom(1), Kind.DIRECTED, "", false, false));
    assertThatThrownBy(() -> numbered.write(panels, desk)).hasMessageContaining("Will not write");
  }

  @Test
  void aPlaceThatCannotBeWrittenIsRefusedAtOnce() {
    assertThatThrownBy(() -> OutputFile.of(desk.folder.resolve("none/fit.json"), List.of()))
        .hasMessageContaining("no such file or folder");
    assertThatThrownBy(() -> OutputFile.of(desk.folder, List.of())).hasMessageContaining("folder");
  }

  @Test
  void spreadsheetsSeeLabelsAsText() throws IOException {
    StringWriter out = new StringWriter();
    WaveWriter.start(TableWriter.csv(out), false).tie("", "-1", "=1+1", "a \"b\"");
    assertThat(out.toString()).isEqualTo("wave,from,to\n-1,'=1+1,\"a \"\"b\"\"\"\n");
    assertThat(desk.describe(desk.ties(out.toString()))).isEqualTo("-1: =1+1>a \"b\"");
  }

  @Test
  void jsonSpellsWhatIsInfiniteOrUnknown() {
    StringWriter out = new StringWriter();
    JsonOutput.write(
        out, json -> json.put("x", new double[] {239, 0.5, Double.NEGATIVE_INFINITY, Double.NaN}));
    assertThat(out.toString()).isEqualTo("{\"x\":[239,0.5,\"-Inf\",null]}\n");
  }
}
