package org.stergm.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stergm.api.data.Attribute;
import org.stergm.api.data.Panel;
import org.stergm.api.data.Study;

/** Every ordinary way of saving the files gives the study that the clean files give. */
class AsPeopleSaveTest {
  private static final String TIES =
      "wave,from,to,value\n1,007,José,1\n1,José,Ann Lee,NA\n2,Ann Lee,007,1\n2,007,José,0\n10,José,007,1\n";
  private static final String NODES =
      "id,age,member\n007,12.5,TRUE\nJosé,NA,FALSE\nAnn Lee,-3,TRUE\n";
  private static final String DYADIC = "from,to,value\n007,José,0.25\nAnn Lee,José,-2\n";
  private static final String MATRIX = ",007,José,Ann Lee\n007,0,1,0\nJosé,NA,0,1\nAnn Lee,1,0,0\n";

  @AutoClose private final Desk desk = new Desk();

  static Stream<Named<Function<String, byte[]>>> forms() {
    return Stream.of(
        text("byte-order mark", text -> "\ufeff" + text),
        encoded("UTF-16", "UTF-16"),
        encoded("UTF-16LE", "UTF-16LE"),
        encoded("UTF-16BE", "UTF-16BE"),
        encoded("Windows code page", "windows-1252"),
        Named.of("gzip", AsPeopleSaveTest::gzip),
        text("CRLF", text -> text.replace("\n", "\r\n")),
        text("CR", text -> text.replace("\n", "\r")),
        text("no last line end", String::stripTrailing),
        text("semicolons and decimal commas", text -> text.replace(',', ';').replace('.', ',')),
        text("Excel's hint", text -> "sep=;\n" + text.replace(',', ';')),
        text("tabs", text -> text.replace(',', '\t')),
        text("runs of spaces", text -> quoted(text).replace(",", "   ")),
        text("quotes", AsPeopleSaveTest::quoted),
        text("padded quotes", text -> quoted(text).replace(",", " , ")),
        text("padding", text -> text.replace(",", " ,\u00a0")),
        text("blank rows", text -> "\n" + text.replace("\n", "\n\n,,\n")),
        text("trailing delimiters", text -> text.replace("\n", ",,\n")),
        text("title", text -> "Friendship in class 3b\n\n" + text),
        text("title in a sheet", text -> "Friendship,,,\n,,,\n" + text),
        text("comment", text -> "# exported, by hand\n" + text),
        text("decomposed accents", text -> text.replace("é", "e\u0301")),
        text("no-break space", text -> text.replace(' ', '\u00a0')),
        text("1.0 for 1", text -> text.replaceAll("(?m)(?<=,)([01])(?=,|$)", "$1.0")),
        text(
            "TRUE for 1",
            text ->
                text.replaceAll("(?m)(?<=,)1(?=,|$)", "TRUE")
                    .replaceAll("(?m)(?<=,)0(?=,|$)", "false")));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void tablesReadAsTheCleanOnesDo(Function<String, byte[]> form) {
    assertThat(read(TIES, form)).isEqualTo(read(TIES, AsPeopleSaveTest::utf8));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void matricesReadAsTheCleanOnesDo(Function<String, byte[]> form) {
    assertThat(Desk.describe(read(MATRIX, form).panels().get(0)))
        .isEqualTo("1: 007>José José>Ann Lee Ann Lee>007 José?007");
  }

  @Test
  void theCleanFilesSayWhatTheyShould() {
    Panel panel = read(TIES, AsPeopleSaveTest::utf8).panels().get(0);
    assertThat(Desk.describe(panel))
        .isEqualTo("1: 007>José José?Ann Lee; 2: Ann Lee>007; 10: José>007");
    assertThat(panel.waves().get(2).attributes())
        .containsEntry("age", Attribute.ofNumbers(12.5, Double.NaN, -3))
        .containsEntry("member", Attribute.ofLogicals(List.of(true, false, true)));
    assertThat(panel.waves().get(2).dyadic().get("w").get(0, 1)).isEqualTo(0.25);
    assertThat(desk.said()).endsWith("Waves in order: 1, 2, 10.").doesNotContain("warning");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "WAVE,From,TO,Value",
        "time,source,target,weight",
        "Year,Sender,Receiver,tie",
        "wave,ego_id,alter_id,value",
        "period,tail,head,value"
      })
  void headersHaveSynonyms(String header) {
    assertThat(read(TIES.replace("wave,from,to,value", header), AsPeopleSaveTest::utf8))
        .isEqualTo(read(TIES, AsPeopleSaveTest::utf8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"\",", ",", "", "Unnamed: 0,"})
  void anIndexColumnIsIgnored(String corner) {
    Function<String, byte[]> indexed =
        text -> {
          List<String> lines = text.lines().toList();
          return utf8(
              IntStream.range(0, lines.size())
                  .mapToObj(k -> (k == 0 ? corner : k + ",") + lines.get(k))
                  .collect(Collectors.joining("\n")));
        };
    assertThat(read(TIES, indexed)).isEqualTo(read(TIES, AsPeopleSaveTest::utf8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1 0 / 0 0 1 / 1 1 0",
        "NA,1,0 / 0,NA,1 / 1,1,NA",
        ",1,0 / 0,,1 / 1,1,",
        "V1,V2,V3 / 0,1,0 / 0,0,1 / 1,1,0",
        "\"\",V1,V2,V3 / 1,0,1,0 / 2,0,0,1 / 3,1,1,0",
        "V1 V2 V3 / 1 0 1 0 / 2 0 0 1 / 3 1 1 0",
        ",0,1,2 / 0,0,1,0 / 1,0,0,1 / 2,1,1,0",
        "0,1,2 / 0,1,0 / 0,0,1 / 1,1,0",
        "a,b,c / 0,1,0 / 0,0,1 / 1,1,0",
        "a,0,1,0 / b,0,0,1 / c,1,1,0",
        "a b c / a 0 1 0 / b 0 0 1 / c 1 1 0",
        "id,a,b,c / a,0,1,0 / b,0,0,1 / c,1,1,0",
        ",A,B,C / a,0,1,0 / b,0,0,1 / c,1,1,0",
        ",c,a,b / b,1,0,0 / c,0,1,1 / a,0,0,1",
        "a,b / b,c / c,a / c,b",
        "# from to / a b 1 / b c 1 / c a 1 / c b 1"
      })
  void layoutsOfOneNetworkAgree(String text) {
    assertThat(desk.describe(desk.ties(text).nodes(desk.table("nodes", "id / a / b / c"))))
        .isEqualTo("1: a>b b>c c>a c>b");
  }

  @Test
  void numbersCanLabelAMatrix() {
    assertThat(desk.describe(desk.ties("11 12 15 / 11 0 1 0 / 12 0 0 1 / 15 0 0 0")))
        .isEqualTo("1: 11>12 12>15");
    assertThat(desk.describe(desk.ties(",11,12 / 11,0,1 / 12,0,0"))).isEqualTo("1: 11>12");
  }

  @Test
  void aListOfNamesKeepsItsSpaces() {
    Panel panel =
        desk.panel(StudyReader.create().nodes(desk.table("nodes", "id / Ann Lee / Bo Li")));
    assertThat(List.of(panel.id(0), panel.id(1))).containsExactly("Ann Lee", "Bo Li");
  }

  private Study read(String ties, Function<String, byte[]> form) {
    return desk.read(
        StudyReader.create()
            .networks(List.of(desk.file("ties", form.apply(ties))))
            .nodes(desk.file("nodes", form.apply(NODES)))
            .dyadic("w", desk.file("dyadic", form.apply(DYADIC))));
  }

  private static String quoted(String text) {
    return text.lines()
        .map(line -> '"' + line.replace(",", "\",\"") + "\"\n")
        .collect(Collectors.joining());
  }

  private static Named<Function<String, byte[]>> text(String name, UnaryOperator<String> change) {
    return Named.of(name, text -> utf8(change.apply(text)));
  }

  private static Named<Function<String, byte[]>> encoded(String name, String charset) {
    return Named.of(name, text -> text.getBytes(Charset.forName(charset)));
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] gzip(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(utf8(text));
    } catch (IOException failure) {
      throw new AssertionError(failure);
    }
    return bytes.toByteArray();
  }
}
