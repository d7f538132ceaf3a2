package org.stergm.api.term;

import org.stergm.api.data.Graph;

/**
 * A dyad-independent statistic: a sum over the ties of values that do not depend on other ties. The
 * engine folds these out of the sampling loop, and solves a model of only these exactly. Its
 * definition may add a constant to the sum. Shared among threads.
 */
public interface DyadStatistic extends Statistic {
  /** Reports what a tie here adds to each statistic. Without direction, {@code tail < head}. */
  void value(int tail, int head, Sink sink);

  /** Which dyads share a value. Without this, the engine has to visit every dyad. */
  default DyadPattern pattern() {
    return DyadPattern.arbitrary();
  }

  @Override
  default void define(Graph graph, Sink sink) {
    graph.forEachTie((tail, head) -> value(tail, head, sink));
  }

  @Override
  default Tracker track(Graph graph) {
    return this::value;
  }
}
