package org.stergm.core.sim;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stergm.api.sample.FreeDyads;
import org.stergm.core.block.BlockState;
import org.stergm.core.block.Columns;
import org.stergm.core.graph.DyadSet;
import org.stergm.core.numeric.Weights;

/**
 * Draws a block with very few free dyads exactly, however far apart its modes lie. It walks through
 * every outcome in Gray's order, one toggle each, and keeps one in proportion to its weight.
 */
final class Enumerator {
  static final int MOST_DYADS = 12;

  private static final double ROUNDING = 1e-6;

  private final BlockState state;
  private final RandomGenerator random;
  private final Columns columns;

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
    double bestRank = 0;
    double bestScore = gumbel();
    for (int step = 1; step < 1 << dyads.length; step++) {
      int bit = Integer.numberOfTrailingZeros(step);
      state.toggle(dyads[bit]);
      outcome ^= 1 << bit;
      double rank = rank(weights);
      double score = rank < bestRank - ROUNDING ? 0 : logWeight(weights) + gumbel();
      if (rank > bestRank + ROUNDING || (rank > bestRank - ROUNDING && score > bestScore)) {
        chosen = outcome;
        bestRank = rank;
        bestScore = score;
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

  /** What the infinite coefficients say of the present outcome; only the highest can be drawn. */
  private double rank(Weights weights) {
    double rank = 0;
    for (int column : state.tally().moved()) {
      rank += weights.rank(column) * state.tally().total(column);
    }
    return rank;
  }

  private double logWeight(Weights weights) {
    double sum = 0;
    for (int column : state.tally().moved()) {
      sum += weights.finite(column) * state.tally().total(column);
    }
    return sum;
  }

  /** The largest of some log weights, each plus this noise, is a draw in proportion to them. */
  private double gumbel() {
    return -Math.log(random.nextExponential());
  }
}
