package org.stergm.api.term;

/**
 * A statistic of tie ages taken apart: each tie counts by a weight of its dyad times a function of
 * its age. With this, it has a closed form in equilibrium and can be estimated from a survey.
 * Shared among threads.
 */
public interface AgeForm {
  /** The weight of a dyad in each statistic, which does not depend on ages. */
  DyadStatistic weights();

  /** What a tie of weight 1 and this age adds to a statistic. */
  default double ofAge(int statistic, int age) {
    return age;
  }

  /** Whether each sum is divided by the sum of its weights, none of which is then negative. */
  default boolean isMean() {
    return false;
  }
}
