package org.stergm.core.laws;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.stergm.api.term.Curve;

/** The promises of a {@link Curve}, at a random θ near its start. */
final class CurveLaws {
  private static final double STEP = 1e-5;
  private static final double TOLERANCE = 1e-5;

  private CurveLaws() {}

  static void check(Trial trial, Curve curve) {
    double[] theta = curve.start().clone();
    require(theta.length == curve.names().size(), "start() needs an entry for each name");
    RandomGenerator random = new SplittableRandom(trial.specimen.seed());
    for (int k = 0; k < theta.length; k++) {
      require(theta[k] >= curve.lowerBound(k), curve.names().get(k) + " starts below its bound");
      theta[k] = Math.max(theta[k] + random.nextDouble(-1, 1), curve.lowerBound(k) + 0.05);
    }
    int width = trial.statistic.names().size();
    double[] eta = curve.eta(theta.clone());
    require(eta.length == width, "eta() needs an entry for each statistic");
    for (int k = 0; k < theta.length; k++) {
      double[] derivative = curve.derivative(theta.clone(), k);
      require(derivative.length == width, "derivative() needs an entry for each statistic");
      double[] above = curve.eta(with(theta, k, theta[k] + STEP));
      double[] below = curve.eta(with(theta, k, theta[k] - STEP));
      for (int index = 0; index < width; index++) {
        double slope = (above[index] - below[index]) / (2 * STEP);
        double allowed = TOLERANCE * (1 + Math.abs(slope) + Math.abs(eta[index]));
        if (!(Math.abs(slope - derivative[index]) <= allowed)) {
          throw new Breach(
              Law.CURVE,
              "at %s, the coefficient of %s has the slope %s in %s, and derivative() gives %s"
                  .formatted(
                      Arrays.toString(theta),
                      trial.name(index),
                      slope,
                      curve.names().get(k),
                      derivative[index]));
        }
      }
    }
    trial.requireSame(
        Law.CURVE,
        new double[width],
        curve.eta(with(theta, 0, 0)),
        () -> "with the first coefficient at 0, that of %s should be %s, and is %s");
  }

  private static double[] with(double[] theta, int index, double value) {
    double[] changed = theta.clone();
    changed[index] = value;
    return changed;
  }

  private static void require(boolean condition, String finding) {
    if (!condition) {
      throw new Breach(Law.CURVE, finding);
    }
  }
}
