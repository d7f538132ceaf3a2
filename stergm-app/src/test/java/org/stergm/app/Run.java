package org.stergm.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.stergm.app.cli.Program;

/** One run of the command line within the test's process. */
public record Run(int status, String out, String err) {
  /** Runs with these arguments. A list among them stands for its items. */
  public static Run of(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = new Program(Commands.all(), out, err).run(words(arguments));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static List<String> words(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
        .map(Object::toString)
        .toList();
  }

  /** Standard output of a run that must have succeeded. */
  public String text() {
    assertThat(status).as(err).isZero();
    return out;
  }

  public JsonObject json() {
    return JsonParser.parseString(text()).getAsJsonObject();
  }

  /** Asserts a failure with no result and no stack trace, whose message holds these parts. */
  public void fails(int expectedStatus, String... parts) {
    assertThat(status).as(err).isEqualTo(expectedStatus);
    assertThat(out).isEmpty();
    assertThat(err).contains(parts).doesNotContain("\tat ");
  }
}
