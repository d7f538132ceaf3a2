package org.stergm.api.term;

/**
 * Collects amounts for the statistics of one term. What gets nothing is 0. Not thread-safe, and
 * valid only during the call that receives it.
 */
@FunctionalInterface
public interface Sink {
  /** Adds to the statistic with this index in {@link Statistic#names}. */
  void add(int statistic, double amount);
}
