package org.stergm.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stergm.api.InputException;
import org.stergm.api.data.Kind;

/** A damaged file is read or refused, and never ends in any other exception. */
class DamagedInputTest {
  private static final List<String> SCRAPS =
      List.of(
          "\n",
          "\r",
          " ",
          ",",
          ";",
          "\t",
          "\"",
          "*",
          "-",
          "0",
          "1",
          "9",
          "99999999999",
          "1e999",
          "Inf",
          "NA",
          "<",
          ">",
          "/",
          "&",
          "[",
          "]",
          "{",
          "}",
          ":",
          "=",
          "!",
          "x",
          "\0",
          "\u00ff",
          "null",
          "#");

  private static byte[] damage(byte[] sound, RandomGenerator random) {
    StringBuilder text = new StringBuilder(new String(sound, StandardCharsets.ISO_8859_1));
    for (int blows = random.nextInt(1, 4); blows > 0 && !text.isEmpty(); blows--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + random.nextInt(1, 12));
      String scrap = SCRAPS.get(random.nextInt(SCRAPS.size()));
      switch (random.nextInt(9)) {
        case 0 -> text.setLength(at);
        case 1, 2 -> text.delete(at, end);
        case 3 -> text.insert(at, text.substring(at, end));
        case 4, 5 -> text.insert(at, scrap);
        default -> text.replace(at, at + 1, scrap);
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static void assertReadOrRefused(byte[] bytes, Desk desk, Consumer<Path> read) {
    Path file = desk.file("damaged", bytes);
    Throwable thrown = catchThrowable(() -> read.accept(file));
    if (thrown != null) {
      assertThat(thrown)
          .as(new String(bytes, StandardCharsets.ISO_8859_1))
          .isInstanceOf(InputException.class);
    }
  }

  @Property(tries = 100, seed = "5")
  void networksInEveryFormat(@ForAll long seed) throws IOException {
    RandomGenerator random = new SplittableRandom(seed);
    try (Desk desk = new Desk()) {
      for (Samples.Sample sample : Samples.ALL) {
        byte[] bytes = damage(sample.text().getBytes(StandardCharsets.UTF_8), random);
        assertReadOrRefused(
            bytes, desk, file -> desk.read(StudyReader.create().networks(List.of(file))));
        assertReadOrRefused(
            bytes,
            desk,
            file -> desk.read(StudyReader.create().size(3).directed(false).dyadic("w", file)));
      }
    }
  }

  @Property(tries = 300, seed = "6")
  void nodeFiles(@ForAll long seed) throws IOException {
    byte[] nodes =
        "network;id;wave;mode;x\nn;a;1;p;1,5\nn;b;1;q;NA\nn;a;2;p;2\nn;b;2;q;3\n"
            .getBytes(StandardCharsets.UTF_8);
    try (Desk desk = new Desk()) {
      assertReadOrRefused(
          damage(nodes, new SplittableRandom(seed)),
          desk,
          file ->
              desk.read(desk.ties("network,wave,from,to / n,1,a,b").nodes(file).bipartite("mode")));
    }
  }

  @Property(tries = 100, seed = "7")
  void workbooks(@ForAll long seed) throws IOException {
    try (Desk desk = new Desk()) {
      assertReadOrRefused(
          damage(Samples.workbook(), new SplittableRandom(seed)),
          desk,
          file -> desk.read(StudyReader.create().networks(List.of(file))));
    }
  }

  @Property(tries = 30, seed = "8")
  void savedFits(@ForAll long seed, @ForAll Kind kind) throws IOException {
    RandomGenerator random = new SplittableRandom(seed);
    try (Desk desk = new Desk()) {
      Path path = desk.folder.resolve("fit.json");
      SavedFit.write(RandomStudies.fit(random, kind), path);
      for (int k = 0; k < 30; k++) {
        assertReadOrRefused(damage(Files.readAllBytes(path), random), desk, SavedFit::read);
      }
    }
  }

  @Test
  void whatIsWrongWithASavedFitIsSaid() throws IOException {
    Map<String, String> messages =
        Map.of(
            "wave,from,to",
            "not a saved fit",
            "{\"coefficients\": []}",
            "output of --json",
            "{\"format\": \"stergm-fit\", \"version\": 2}",
            "a newer stergm",
            "{\"format\": \"stergm-fit\", \"vers",
            "damaged",
            "{\"format\": \"stergm-fit\", \"version\": 1, \"coefficients\": [{\"process\": 1}]}",
            "coefficients[0].process should be a text",
            "{\"a\":" + "[".repeat(500),
            "limit of 100");
    try (Desk desk = new Desk()) {
      messages.forEach(
          (text, message) ->
              assertThatThrownBy(() -> SavedFit.read(desk.file("fit", text)))
                  .isInstanceOf(InputException.class)
                  .hasMessageContaining(message));
    }
  }
}
