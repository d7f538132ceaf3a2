package org.stergm.api.fit;

import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * One conditional ERGM: free dyads, a fixed rest, and a density proportional to exp(η·g). A
 * constraint is one more statistic, with η = −∞. Thread-safe. Only stergm implements it.
 */
public interface Block {
  /** The index of its panel in the study. */
  int panel();

  /** The index in its panel of the wave that it ends in. */
  int wave();

  /** The number of free dyads that were observed. */
  long observedDyads();

  /** The length of g and η. */
  int statisticCount();

  /** Whether a statistic is dyad-independent. */
  boolean isDyadIndependent(int statistic);

  /** η(θ), from all the model's parameters. A parameter that is NaN counts as 0. */
  double[] eta(double[] theta);

  /** The derivative of η(θ) with respect to one parameter. */
  double[] derivative(double[] theta, int parameter);

  /** The twin in which only the unobserved dyads are free, if there are any. */
  Optional<Block> clamped();

  /**
   * Reports the observed free dyads with their change statistics, which is the data of the
   * pseudo-likelihood. Unobserved dyads stand at the value that they started from.
   *
   * @param budget about how many unchanged dyads of a large network to evaluate; beyond it they are
   *     sampled and weighted
   * @return whether the rows are complete rather than sampled
   */
  boolean changeRows(long budget, RandomGenerator random, Rows rows);

  /**
   * Reports the observed free dyads with their dyad-independent statistics alone. The rows are
   * complete, and like dyads come together, so the cost is in classes of nodes.
   */
  void independentRows(Rows rows);

  /**
   * Starts a chain at the observed network, with the sampler that the user or the engine chose. Its
   * successive draws may be correlated, negatively too.
   */
  Chain chain(RandomGenerator random);

  /**
   * Receives groups of dyads that have the same change statistics, on the thread that passed it.
   */
  @FunctionalInterface
  interface Rows {
    /**
     * Takes one group. Its non-zero statistics are the first {@code length} entries of the arrays,
     * in ascending order; the arrays are used again for the next.
     */
    void add(int[] statistics, double[] values, int length, double ties, double nonTies);
  }
}
