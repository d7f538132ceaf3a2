package org.stergm.api.term;

import java.util.List;

/**
 * The map η(θ) of a curved term, from its few coefficients to one for each statistic. All of η must
 * be 0 when the first coefficient is. Implementations are immutable.
 */
public interface Curve {
  /** The names of the coefficients θ, such as {@code gwesp} and {@code gwesp.decay}. */
  List<String> names();

  /** Where estimation starts. */
  double[] start();

  /** η(θ), with an entry for each statistic. */
  double[] eta(double[] theta);

  /** The derivative of η(θ) with respect to one coefficient. */
  double[] derivative(double[] theta, int coefficient);

  /** The least value that a coefficient may take. */
  default double lowerBound(int coefficient) {
    return Double.NEGATIVE_INFINITY;
  }
}
