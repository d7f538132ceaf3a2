package org.stergm.core.sim;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stergm.api.sample.FreeDyads;
import org.stergm.core.block.BlockState;
import org.stergm.core.block.Columns;
import org.stergm.core.graph.DyadSet;
import org.stergm.core.numeric.SparseVector;
import org.stergm.core.numeric.Weights;

/**
 * Draws a block with very few free dyads exactly, however far apart its modes lie. It walks through
 * every outcome in Gray's order, one toggle each, and keeps one in proportion to its weight.
 */
final class Enumerator {
  static final int MOST_DYADS = 12;

  private final BlockState state;
  private final RandomGenerator random;
  private final Columns columns;
  private final SparseVector change = new SparseVector();

  Enumerator(BlockState state, Columns columns, RandomGenerator random) {
    this.state = state;
    this.random = random;
    this.columns = columns;
  }

  /** Moves the state, whose tally must be 0, to an outcome drawn under η. */
  void draw(double[] eta) {
    Weights weights = columns.weights(eta);
    long[] dyads = freeDyads();
    int outcome = 0;
    int chosen = 0;
    double[] best = new double[columns.count()];
    double bestNoise = gumbel();
    for (int step = 1; step < 1 << dyads.length; step++) {
      int bit = Integer.numberOfTrailingZeros(step);
      state.toggle(dyads[bit]);
      outcome ^= 1 << bit;
      double noise = gumbel();
      if (weights.times(changeFrom(best)) + noise > bestNoise) {
        chosen = outcome;
        bestNoise = noise;
        for (int column : state.tally().moved()) {
          best[column] = state.tally().total(column);
        }
      }
    }
    for (int rest = outcome ^ chosen; rest != 0; rest &= rest - 1) {
      state.toggle(dyads[Integer.numberOfTrailingZeros(rest)]);
    }
  }

  private long[] freeDyads() {
    FreeDyads free = state.free();
    DyadSet dyads = new DyadSet();
    for (int index = 0; index < free.listedCount(); index++) {
      dyads.add(free.listed(index));
    }
    while (dyads.size() < free.count()) {
      dyads.add(free.draw(random));
    }
    return IntStream.range(0, dyads.size()).mapToLong(dyads::get).toArray();
  }

  /** How the present outcome's statistics differ from another's. */
  private SparseVector changeFrom(double[] other) {
    change.clear();
    for (int column : state.tally().moved()) {
      change.add(column, state.tally().total(column) - other[column]);
    }
    return change;
  }

  /** The largest of some log weights, each plus this noise, is a draw in proportion to them. */
  private double gumbel() {
    return -Math.log(random.nextExponential());
  }
}
