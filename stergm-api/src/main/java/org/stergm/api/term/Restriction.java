package org.stergm.api.term;

import org.stergm.api.data.Graph;

/**
 * The networks that a constraint allows: those on which a single statistic that counts violations
 * is 0. It acts as a term with a coefficient of minus infinity. Shared among threads.
 */
public interface Restriction {
  /**
   * The count of violations, in whole numbers. It should fall with each tie that brings a network
   * nearer to an allowed one. If it is a {@link DyadStatistic}, the dyads where its value is not 0
   * are no longer free, and are left out of the likelihood.
   */
  Statistic violations();

  /**
   * Whether violations are counted on the dyads that change in a step, rather than on the network.
   * This is how dyads are held at the value that they had.
   */
  default boolean countsChanges() {
    return false;
  }

  /**
   * Says where a graph with violations breaks the constraint, naming the argument and the nodes.
   */
  String explain(Graph graph);
}
