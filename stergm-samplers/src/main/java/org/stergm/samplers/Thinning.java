package org.stergm.samplers;

import java.util.random.RandomGenerator;
import org.stergm.api.sample.State;

/**
 * The thinned Gibbs update. A tie is always visited, but a non-tie only with a chance q that does
 * not depend on the dyad's own state. With p its conditional probability, a tie is then born with
 * probability min(p, q) in all, and dies with that divided by the odds, which keeps detailed
 * balance. Wherever q ≥ p this is exactly a Gibbs update, at a fraction q of the cost.
 *
 * <p>Where draws may alternate, the update is over-relaxed: p becomes the lesser of 1.5 p and the
 * odds. A dyad then changes more often than a fresh draw would make it, and averages settle sooner
 * (Peskun 1973).
 */
final class Thinning {
  /** At 2 this would be Metropolis's rule, under which a dyad at even odds only alternates. */
  private static final double OVER_RELAXED = 1.5;

  /** One sweep in so many is plain, so that any network can follow any other. */
  private static final int PLAIN_ONE_IN = 8;

  private final RandomGenerator random;
  private final boolean mayRelax;
  private double relaxation = 1;

  private Thinning(RandomGenerator random, boolean mayRelax) {
    this.random = random;
    this.mayRelax = mayRelax;
  }

  /** Updates that keep nothing of a dyad's own state. */
  static Thinning plain(RandomGenerator random) {
    return new Thinning(random, false);
  }

  static Thinning suitedTo(State state, RandomGenerator random) {
    return new Thinning(random, state.mayAlternate());
  }

  void beginSweep() {
    relaxation = mayRelax && random.nextInt(PLAIN_ONE_IN) > 0 ? OVER_RELAXED : 1;
  }

  /** The log-odds above which a visited non-tie is born. */
  double birthThreshold(double chance) {
    double probability = chance * random.nextDouble();
    return Logarithm.of(probability / Math.min(1, relaxation - probability));
  }

  /** The log-odds above which a tie survives. */
  double survivalThreshold(double chance) {
    double uniform = random.nextDouble();
    return Logarithm.of(Math.min(chance, relaxation - uniform) / uniform);
  }

  /** The log-odds above which a dyad that is always visited ends up tied. */
  double threshold(boolean isTied) {
    // Its two thresholds mirror each other, which spares a branch that cannot be predicted.
    return (isTied ? -1 : 1) * birthThreshold(1);
  }

  static double logistic(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }
}
