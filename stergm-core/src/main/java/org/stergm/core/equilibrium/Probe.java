package org.stergm.core.equilibrium;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stergm.api.ModelException;

/**
 * Measures the Jacobian on the running process, by central differences along all axes at once in an
 * orthogonal (Hadamard) design. Each entry keeps its prior value unless the measurement differs
 * from that by more than its noise. Large networks stay linear over many standard deviations, so
 * they need only short runs.
 *
 * @param jacobian what was found
 * @param noise the standard error of a typical whitened entry
 */
record Probe(Matrix jacobian, double noise) {
  /** How far the points lie from the centre, in log-odds. */
  private static final double REACH = 0.2;

  private static final double WANTED_NOISE = 0.035;
  private static final double SETTLE = 1.5;

  /**
   * Probes around a θ with up to about so many draws.
   *
   * @throws ModelException if chains run away even very near it
   */
  static Probe around(Chains chains, double[] theta, Linearization prior, double mostDraws) {
    for (double reach = REACH; ; reach /= 3) {
      try {
        return measure(chains, theta, prior, amplitudes(prior, reach), mostDraws);
      } catch (ModelException runaway) {
        if (reach < REACH / 5) {
          throw Refusals.unsteady(chains.equations(), String.valueOf(runaway.getMessage()));
        }
      }
    }
  }

  private static double[] amplitudes(Linearization prior, double reach) {
    Influence influence = prior.influence();
    double[] amplitudes = new double[prior.axes().columns()];
    double together = Math.sqrt(Math.max(1, influence.ties()) / amplitudes.length);
    Arrays.setAll(
        amplitudes,
        axis -> reach * Math.min(together, 2 / influence.largestMove(prior.axes().column(axis))));
    return amplitudes;
  }

  private static Probe measure(
      Chains chains, double[] theta, Linearization prior, double[] amplitudes, double mostDraws) {
    int axes = amplitudes.length;
    int pairs = Math.max(4, Integer.highestOneBit(2 * axes - 1));
    Matrix design =
        new Matrix(pairs, axes, (pair, axis) -> Integer.bitCount(pair & axis) % 2 == 0 ? 1 : -1);
    Matrix steps = design.times(Matrix.diagonal(amplitudes)).times(prior.axes().transposed());
    List<double[]> points =
        IntStream.range(0, 2 * pairs)
            .mapToObj(k -> chains.equations().moved(theta, k % 2 == 0 ? 1 : -1, steps.row(k / 2)))
            .toList();
    double least = Arrays.stream(amplitudes).min().orElseThrow();
    double draws = Math.max(2 * pairs, Math.min(mostDraws, Math.pow(least * WANTED_NOISE, -2)));
    List<double[]> means = chains.means(points, SETTLE, draws / points.size());
    Matrix differences =
        new Matrix(
            prior.responses().rows(),
            pairs,
            (k, pair) -> means.get(2 * pair)[k] - means.get(2 * pair + 1)[k]);
    Matrix sums = prior.whitener().times(differences).times(design);
    Matrix correction =
        new Matrix(
            sums.rows(),
            axes,
            (k, axis) ->
                shrunk(
                    sums.get(k, axis) / (2 * pairs * amplitudes[axis])
                        - prior.responses().get(k, axis),
                    1 / (amplitudes[axis] * Math.sqrt(draws))));
    Matrix toTargets = prior.covariance().times(prior.whitener().transposed());
    Matrix toAxes = prior.axes().transposed().times(prior.influence().ofScores());
    double median = Arrays.stream(amplitudes).sorted().toArray()[axes / 2];
    return new Probe(
        prior.jacobian().plus(1, toTargets.times(correction).times(toAxes)),
        1 / (median * Math.sqrt(draws)));
  }

  private static double shrunk(double difference, double noise) {
    return difference * difference * difference / (difference * difference + 2 * noise * noise);
  }
}
