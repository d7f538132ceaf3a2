package org.stergm.harness;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.stergm.api.ModelException;
import org.stergm.api.data.Study;
import org.stergm.api.fit.Coefficient;
import org.stergm.api.fit.Fit;

/** Do 95% intervals cover, and do estimates vary over seeds as much as their errors say? */
public final class Calibration {
  private static final int PANELS = 500;
  private static final int SEEDS = 60;

  private Calibration() {}

  public static void main(String[] args) {
    System.out.println(
        "| model | coefficient | truth | coverage | bias in s.e. | spread over seeds ÷ MC error |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    for (Scenario scenario : List.of(Scenario.CLASSROOM, Scenario.CLUSTERED, Scenario.TURNOVER)) {
      List<Fit> fits =
          IntStream.range(0, PANELS)
              .parallel()
              .mapToObj(k -> fit(scenario, scenario.simulate(k), k))
              .flatMap(Optional::stream)
              .toList();
      Study first = scenario.simulate(0);
      List<Fit> repeats =
          IntStream.range(0, SEEDS)
              .parallel()
              .mapToObj(seed -> fit(scenario, first, seed).orElseThrow())
              .toList();
      String label =
          scenario.name().toLowerCase(Locale.ROOT)
              + " ("
              + fits.size()
              + " of "
              + PANELS
              + " fitted)";
      for (int k = 0; k < scenario.truth().length; k++) {
        print(k == 0 ? label : "", scenario.truth()[k], column(fits, k), column(repeats, k));
      }
    }
  }

  private static Optional<Fit> fit(Scenario scenario, Study study, long seed) {
    try {
      // The deviance is not studied here, so it gets the least effort.
      return Optional.of(
          Scenario.STERGM
              .fit(study, scenario.formula())
              .seed(seed)
              .option("deviance-error", "100")
              .run());
    } catch (ModelException refused) {
      System.err.println(scenario + ", panel " + seed + ": " + refused.getMessage());
      return Optional.empty();
    }
  }

  private static List<Coefficient> column(List<Fit> fits, int index) {
    return fits.stream().map(fit -> fit.coefficients().get(index)).toList();
  }

  /** An infinite estimate counts as a miss, and is left out of the bias. */
  private static void print(
      String label, double truth, List<Coefficient> panels, List<Coefficient> repeats) {
    List<Coefficient> finite =
        panels.stream().filter(row -> Double.isFinite(row.estimate())).toList();
    long covered =
        finite.stream()
            .filter(row -> Math.abs(row.estimate() - truth) <= 1.96 * row.stdError())
            .count();
    double bias =
        StatUtils.mean(finite.stream().mapToDouble(Coefficient::estimate).toArray()) - truth;
    System.out.printf(
        Locale.ROOT,
        "| %s | %s~%s | %s | %.1f%% | %+.2f | %.2f |%n",
        label,
        panels.get(0).process(),
        panels.get(0).name(),
        truth,
        100.0 * (double) covered / panels.size(),
        bias / StatUtils.mean(finite.stream().mapToDouble(Coefficient::stdError).toArray()),
        Math.sqrt(StatUtils.variance(repeats.stream().mapToDouble(Coefficient::estimate).toArray()))
            / StatUtils.mean(repeats.stream().mapToDouble(Coefficient::mcError).toArray()));
  }
}
