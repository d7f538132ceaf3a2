package org.stergm.api.term;

/** Collects amounts for the statistics of one term. What gets nothing is 0. */
@FunctionalInterface
public interface Sink {
  /** Adds to the statistic with this index in {@link Statistic#names}. */
  void add(int statistic, double amount);
}
