package org.stergm.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stergm.api.InputException;
import org.stergm.api.data.Attribute;
import org.stergm.api.data.Panel;

/** Each format's samples, the public files, and the limits. */
class FormatsTest {
  private static final Path PUBLIC = Path.of("../../shared/data/formats");

  @AutoClose private final Desk desk = new Desk();

  @ParameterizedTest
  @FieldSource("org.stergm.io.Samples#ALL")
  void samplesHoldWhatTheyShould(Samples.Sample sample) {
    assertThat(desk.describe(desk.ties(sample.text()))).isEqualTo(sample.holds());
    assertThat(desk.describe(desk.ties("\ufeff" + sample.text().replace("\n", "\r\n"))))
        .isEqualTo(sample.holds());
  }

  @Test
  void workbooksKeepDatesIdsAndSheets() throws IOException {
    Path book = desk.file("book.xlsx", Samples.workbook());
    Panel panel =
        desk.panel(StudyReader.create().networks(List.of(book)).nodes(Path.of(book + "#nodes")));
    assertThat(Desk.describe(panel)).isEqualTo("2024-02-01: 007>José");
    assertThat(panel.waves().get(0).attributes())
        .containsEntry("age", Attribute.ofNumbers(1.234, Double.NaN));
    assertThat(desk.said()).contains("only the sheet \"Ties\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s50-network1.dat s50-network2.dat s50-network3.dat",
        "s50e.dat",
        "s50_d1.net s50_d2.net s50_d3.net"
      })
  void sienaFilesHaveTheirPublishedCounts(String names) {
    Panel panel =
        desk.panel(
            publicFiles(names)
                .size(50)
                .missingCodes(List.of("9"))
                .absentCodes(List.of("10"))
                .forcedCodes(List.of("11")));
    // The counts of plain ones, and a structural one in each of the first two waves.
    assertThat(panel.waves().stream().map(wave -> wave.ties().tieCount()))
        .containsExactly(112 + 1, 116 + 1, 122);
    assertThat(panel.waves().stream().map(wave -> wave.missing().tieCount()))
        .containsExactly(2, 2, 0);
    assertThat(panel.waves().stream().map(wave -> wave.structural().tieCount()))
        .containsExactly(3, 2, 0);
  }

  @Test
  void classroomSpellsMatchADirectCount() throws IOException {
    Panel panel =
        desk.panel(
            publicFiles("cls33_10_16_96_edges.tsv")
                .nodes(PUBLIC.resolve("cls33_10_16_96_vertices.tsv"))
                .tieIf(">0")
                .window("5"));
    Set<String> expected = new HashSet<>();
    for (String line : Files.readAllLines(PUBLIC.resolve("cls33_10_16_96_edges.tsv"))) {
      String[] cells = line.split("\t", -1);
      if (line.matches("\\d.*") && !cells[0].equals(cells[1])) {
        assertThat(cells[3]).isEqualTo(cells[2]);
        expected.add(
            5 * ((int) (Double.parseDouble(cells[2]) / 5)) + " " + cells[0] + " " + cells[1]);
      }
    }
    Set<String> found = new HashSet<>();
    panel
        .waves()
        .forEach(
            wave ->
                wave.ties()
                    .forEachTie(
                        (i, j) -> found.add(wave.label() + " " + panel.id(i) + " " + panel.id(j))));
    assertThat(found).isEqualTo(expected);
    assertThat(panel.shape().nodeCount()).isEqualTo(20);
  }

  private static StudyReader publicFiles(String names) {
    assumeTrue(Files.isDirectory(PUBLIC), "the public samples are not in ../shared");
    return StudyReader.create()
        .networks(Arrays.stream(names.split(" ", -1)).map(PUBLIC::resolve).toList());
  }

  @Test
  void entitiesAndDeepNestingAreRefused() {
    String local = desk.file("other", "a").toUri().toString();
    assertRefused(
        "<!DOCTYPE graphml [<!ENTITY x SYSTEM \"" + local + "\">]><graphml>&x;</graphml>",
        "DOCTYPE");
    assertRefused(
        "<!DOCTYPE gexf [<!ENTITY a \"aa\"><!ENTITY b \"&a;&a;\">]><gexf>&b;</gexf>", "DOCTYPE");
    assertRefused("<graphml>" + "<a>".repeat(200), "limit of 100");
  }

  @Test
  void impossibleSizesAreRefused() {
    assertRefused("*Vertices 999999999", "limit of 50000000 nodes");
    assertRefused("dl n=40000000 data: 0 1", "ends too soon");
    assertRefused("", "empty");
  }

  @Test
  @Tag("long")
  void archiveBombsAreRefused() throws IOException {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(gzip)) {
      fill(out);
    }
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(zip)) {
      out.putNextEntry(new ZipEntry("[Content_Types].xml"));
      fill(out);
    }
    assertRefused(gzip.toByteArray(), "unpacks to more than 256 MB");
    assertRefused(zip.toByteArray(), "unpacks to more than 256 MB");
  }

  private static void fill(OutputStream out) throws IOException {
    byte[] megabyte = "1,2\n".repeat(1 << 18).getBytes(StandardCharsets.UTF_8);
    for (int k = 0; k < 260; k++) {
      out.write(megabyte);
    }
  }

  private void assertRefused(String text, String message) {
    assertRefused(text.getBytes(StandardCharsets.UTF_8), message);
  }

  private void assertRefused(byte[] bytes, String message) {
    StudyReader reader = StudyReader.create().networks(List.of(desk.file("ties", bytes)));
    assertThatThrownBy(() -> desk.read(reader))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
