package org.stergm.core.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stergm.core.numeric.Matrices;

/**
 * A path in one block's η from u = 0 to u = 1. A finite coefficient moves in a straight line. One
 * that ends at infinity, as a constraint does, weighs each violation by 1 − u, which keeps the
 * slope of the likelihood finite. Immutable.
 */
final class EtaPath {
  private final double[] from;
  private final double[] to;

  /** The size of one violation of each statistic. */
  private final double[] units;

  EtaPath(double[] from, double[] to, Design changes) {
    this.from = from;
    this.to = to;
    units = new double[to.length];
    Arrays.fill(units, Double.POSITIVE_INFINITY);
    if (reachesInfinity()) {
      changes.forEachRow(
          (statistics, values, length, ties, nonTies) -> {
            for (int k = 0; k < length; k++) {
              units[statistics[k]] = Math.min(units[statistics[k]], Math.abs(values[k]));
            }
          });
    }
    Arrays.setAll(units, k -> Double.isFinite(units[k]) ? units[k] : 1);
  }

  boolean reachesInfinity() {
    return IntStream.range(0, to.length).anyMatch(this::reachesInfinity);
  }

  private boolean reachesInfinity(int k) {
    return Double.isFinite(from[k]) && Double.isInfinite(to[k]);
  }

  double[] eta(double u) {
    double[] eta = Matrices.plus(from, u, Draws.shift(from, to));
    for (int k = 0; k < eta.length; k++) {
      eta[k] -= reachesInfinity(k) ? Math.signum(to[k]) * Math.log1p(-u) / units[k] : 0;
    }
    return eta;
  }

  /** dη/du. */
  double[] slope(double u) {
    double[] slope = Draws.shift(from, to);
    Arrays.setAll(
        slope, k -> reachesInfinity(k) ? Math.signum(to[k]) / ((1 - u) * units[k]) : slope[k]);
    return slope;
  }
}
