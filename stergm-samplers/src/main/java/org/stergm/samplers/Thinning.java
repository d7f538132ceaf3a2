package org.stergm.samplers;

import java.util.random.RandomGenerator;

/**
 * The thinned Gibbs update. A tie is always visited, but a non-tie only with a chance q that does
 * not depend on the dyad's own state. With p its conditional probability, a tie is then born with
 * probability min(p, q) in all, and dies with that divided by the odds, which keeps detailed
 * balance. Wherever q ≥ p this is exactly a Gibbs update, at a fraction q of the cost.
 */
final class Thinning {
  private Thinning() {}

  /** The log-odds above which a visited non-tie is born. */
  static double birthThreshold(double chance, RandomGenerator random) {
    double probability = chance * random.nextDouble();
    return Math.log(probability / (1 - probability));
  }

  /** The log-odds above which a tie survives. */
  static double survivalThreshold(double chance, RandomGenerator random) {
    double uniform = random.nextDouble();
    return Math.log(Math.min(chance, 1 - uniform) / uniform);
  }

  static double logistic(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }
}
