package org.stergm.app.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.stergm.api.InputException;
import org.stergm.app.cli.Session;
import org.stergm.io.TableStyle;
import org.stergm.io.file.OutputFile;
import org.stergm.io.json.JsonOutput;
import org.stergm.io.table.Markup;
import picocli.CommandLine.Option;

/** The flag that chooses how tables are printed. */
final class FormatOption {
  private static final List<String> FORMATS = List.of("text", "csv", "markdown", "latex", "html");

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "How to print tables: text (the default), csv, markdown, latex or html.")
  private String format = "text";

  /** Refuses a wrong choice, before any long work. */
  void check(Session session) {
    requireKnown(format);
    if (session.isJson() && !format.equals("text")) {
      throw new InputException("--json and --format both choose the output; give one of them.");
    }
  }

  static void requireKnown(String format) {
    if (!FORMATS.contains(format)) {
      throw new InputException(
          "there is no --format \""
              + format
              + "\". Choose one of "
              + String.join(", ", FORMATS)
              + ".");
    }
  }

  /** The markup of a known format other than CSV. */
  static Markup markup(String format) {
    return Markup.valueOf(format.toUpperCase(Locale.ROOT));
  }

  boolean isTypeset() {
    return !format.equals("text") && !format.equals("csv");
  }

  /** Prints a result in the one of its forms that was chosen. */
  void print(Session session, Function<TableStyle, String> tables, Consumer<JsonOutput> json) {
    session.print(() -> tables.apply(TableStyle.valueOf(format.toUpperCase(Locale.ROOT))), json);
  }

  static void stream(Session session, OutputFile.Content content) {
    try {
      content.writeTo(session.out());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    session.out().flush();
  }
}
