package org.stergm.app.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stergm.app.Panels;
import org.stergm.app.Run;

class ReportCommandTest {
  private static final List<String> LABELS = List.of("</script>", "=1+1", "50%_a&b", "名前");

  /** Presses each Save button, and reads what would be saved as XML. Then asks for a file. */
  private static final String PROBE =
      """
      <script>
      window.Blob = function ([text]) {
        const saved = new DOMParser().parseFromString(text, "image/svg+xml");
        const isSound = saved.documentElement instanceof SVGSVGElement && !saved.querySelector("parsererror");
        console.log(isSound ? "sound SVG" : "broken SVG");
      };
      URL.createObjectURL = () => "";
      HTMLAnchorElement.prototype.click = () => {};
      document.querySelectorAll("figure button").forEach((button) => button.click());
      </script>
      <img src="beside.png">
      """;

  @TempDir static Path folder;
  private static Path edges;
  private static Path full;
  private static Path page;

  @BeforeAll
  static void fitAndReport() throws IOException {
    List<Object> data = List.of("--network", Panels.small(folder).get(1), "--nodes", nodes());
    edges = folder.resolve("edges.json");
    full = folder.resolve("full.json");
    page = folder.resolve("report.html");
    Run.of("fit", data, "--model", Panels.EDGES, "--out", edges).text();
    Run.of(
            "fit",
            data,
            "--model",
            "Form(~edges + nodematch('g', diff=TRUE) + mutual) + Persist(~edges)",
            "--seed",
            1,
            "--out",
            full)
        .text();
    Run.of(
            "report",
            edges,
            full,
            "--labels",
            "=edges,<b>full",
            "--draws",
            60,
            "--seed",
            2,
            "--out",
            page)
        .text();
  }

  private static Path nodes() throws IOException {
    String rows =
        IntStream.rangeClosed(1, 14)
            .mapToObj(id -> id + "," + LABELS.get(id % 4) + "\n")
            .collect(Collectors.joining());
    return Files.writeString(folder.resolve("labelled.csv"), "id,g\n" + rows);
  }

  @Test
  void thePageHasEveryPartAndKeepsLabelsAsText() throws IOException {
    assertThat(Files.readString(page))
        .contains(
            ">Data<",
            ">Estimates<",
            ">Analysis of deviance<",
            ">Goodness of fit<",
            ">Separability<",
            ">Diagnostics<")
        .contains(
            "times the odds of forming if the reverse tie",
            "A tie is expected to last",
            "Made with stergm 1.",
            "--seed 2")
        .contains(
            "nodematch.g.&lt;/script&gt;",
            "nodematch.g.50%_a&amp;b",
            "nodematch.g.名前",
            "&lt;b&gt;full")
        .doesNotContain("g.</script>", "<b>full");
  }

  @Test
  void theSameSeedGivesTheSamePageOnAnyThreads() throws IOException {
    Path again = folder.resolve("again.html");
    Run.of(
            "report",
            edges,
            full,
            "--labels",
            "=edges,<b>full",
            "--draws",
            60,
            "--seed",
            2,
            "--threads",
            1,
            "--out",
            again)
        .text();
    assertThat(again).hasSameBinaryContentAs(page);
  }

  /** The page's policy turns any request into a console error, as the next test shows. */
  @Test
  void chromiumDrawsEveryFigureWithNoErrorAndNoRequest() throws Exception {
    Browser browser = Browser.open(page, folder);
    assertThat(browser.console()).isEmpty();
    assertThat(count("<figure [^>]*><svg ", browser.dom()))
        .isEqualTo(figures(page))
        .isGreaterThan(20);
    assertThat(browser.dom())
        .contains(">nodematch.g.&lt;/script&gt;</text>", ">nodematch.g.名前</text>");
  }

  @Test
  void everyFigureIsSavedAsSoundSvgAndARequestWouldBeSeen() throws Exception {
    Path probed = Files.writeString(folder.resolve("probed.html"), Files.readString(page) + PROBE);
    List<String> console = Browser.open(probed, folder).console();
    assertThat(console).filteredOn(line -> line.contains("sound SVG")).hasSize(figures(page));
    assertThat(console)
        .anyMatch(line -> line.contains("beside.png") && line.contains("Content Security Policy"));
  }

  @Test
  void aLargeNetworkIsDrawnByGroup() throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder ties = new StringBuilder("wave,from,to\n");
    for (int node = 1; node < 400; node++) {
      int partner = random.nextInt(node);
      ties.append(
          "1,%s,%s\n2,%s,%s\n"
              .formatted(
                  node, partner, node, random.nextBoolean() ? partner : random.nextInt(node)));
    }
    Path large = folder.resolve("large.html");
    Run.of(
            "fit",
            "--network",
            Files.writeString(folder.resolve("large.csv"), ties),
            "--undirected",
            "--model",
            Panels.EDGES,
            "--seed",
            1,
            "--report",
            large)
        .text();
    Browser browser = Browser.open(large, folder);
    assertThat(browser.console()).isEmpty();
    assertThat(browser.dom())
        .contains("<figure data-kind=\"groups\"><svg ", "gathered by first degree");
  }

  @Test
  void tablesComeInEachFormatWithLabelsAsText() {
    assertThat(Run.of("report", full, "--format", "latex").text())
        .contains(
            "\\toprule",
            "nodematch.g.50\\%\\_a\\&b &",
            "g.\\textless{}/script\\textgreater{}",
            "名前",
            "$-$");
    assertThat(Run.of("report", full, "--format", "markdown").text())
        .contains("| Formation estimate |", "| nodematch.g.50%\\_a\\&b |", "g.\\</script\\>");
    assertThat(Run.of("report", edges, full, "--labels", "=1+1,b", "--format", "csv").text())
        .startsWith(
            "model,process,name,estimate,stdError,mcError,pValue,offset\n'=1+1,Form,edges,-");
    assertThat(Run.of("compare", edges, full, "--labels", "=1+1,b", "--format", "csv").text())
        .contains("\nall,'=1+1,");
    assertThat(Run.of("compare", edges, full, "--labels", "[a],b", "--format", "latex").text())
        .contains("\n{}[a] & ");
  }

  @Test
  void nothingIsOverwrittenOrLost() throws IOException {
    Run.of("report", full, "--out", full).fails(2, "Will not write");
    Path both = folder.resolve("both");
    Run.of("fit", Panels.tiny(folder), "--model", Panels.EDGES, "--out", both, "--report", both)
        .fails(2, "Will not write");
    Run.of("report", full, "--format", "pdf").fails(2, "markdown");
  }

  private static int figures(Path file) throws IOException {
    return count("<figure ", Files.readString(file));
  }

  private static int count(String pattern, String text) {
    return (int) Pattern.compile(pattern).matcher(text).results().count();
  }
}
