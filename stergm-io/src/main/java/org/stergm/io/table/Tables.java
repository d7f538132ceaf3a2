package org.stergm.io.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stergm.api.fit.Comparison;
import org.stergm.api.fit.Fit;

/** The tables of stergm's results, laid out as in the paper. Thread-safe. */
public final class Tables {
  private static final int LABEL_WIDTH = 13;

  private Tables() {}

  /** A fit as {@code stergm fit} prints it: what was fitted, the tables, and any warnings. */
  public static String text(Fit fit) {
    StringBuilder text = new StringBuilder();
    Provenance.of(fit)
        .forEach(
            (label, line) ->
                text.append(
                    PlainText.paragraph(
                        label + ":" + " ".repeat(LABEL_WIDTH - label.length() - 1), line)));
    text.append('\n').append(PlainText.of(coefficients(fit)));
    deviances(fit).ifPresent(table -> text.append('\n').append(PlainText.of(table)));
    targets(fit).ifPresent(table -> text.append('\n').append(PlainText.of(table)));
    text.append(fit.warnings().isEmpty() ? "" : "\n");
    fit.warnings().forEach(warning -> text.append(PlainText.paragraph("Warning: ", warning)));
    return text.toString();
  }

  /** The tables of {@link #text}: the coefficients, and the deviances or targets. */
  public static List<Table> of(Fit fit) {
    return Stream.of(Optional.of(coefficients(fit)), deviances(fit), targets(fit))
        .flatMap(Optional::stream)
        .toList();
  }

  /** What was fitted, as labelled lines in order: the model, the data and the method. */
  public static Map<String, String> description(Fit fit) {
    return Provenance.of(fit);
  }

  /** Estimates, errors and stars, with the processes side by side. */
  public static Table coefficients(Fit fit) {
    return CoefficientTable.of(fit);
  }

  /** Deviances, AIC and BIC by process; empty if the method has no likelihood. */
  static Optional<Table> deviances(Fit fit) {
    return fit.deviance().map(whole -> DevianceTable.of(fit.deviances(), whole));
  }

  /** Each target with its mean in a fresh run and a verdict; empty unless targets were fitted. */
  private static Optional<Table> targets(Fit fit) {
    return fit.equilibrium().map(TargetTable::of);
  }

  /** The analysis of deviance: a table for each process, and last one for the whole models. */
  public static List<Table> analysisOfDeviance(Comparison comparison) {
    return ComparisonTable.of(comparison);
  }
}
