package org.stergm.core.block;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.stergm.api.data.Direction;
import org.stergm.api.data.Dyads;
import org.stergm.api.data.Graph;
import org.stergm.api.data.Shape;

/**
 * The violations of a chain's infinite dependent coefficients, which may cut its networks apart.
 */
public final class Barrier {
  private static final int PROBED_NODES = 12;
  static final double ROUNDING = 1e-7;

  private final BlockState state;
  private final int[] columns;
  private final double[] signs;

  /** Takes the dependent columns whose η is infinite. */
  public Barrier(BlockState state, int[] columns, double[] eta) {
    this.state = state;
    this.columns = columns.clone();
    signs = Arrays.stream(columns).mapToDouble(column -> -Math.signum(eta[column])).toArray();
  }

  /** Those of the violations that are in some columns. */
  double violationsIn(IntPredicate isCounted) {
    double total = 0;
    for (int k = 0; k < columns.length; k++) {
      total += isCounted.test(columns[k]) ? signs[k] * state.tally().total(columns[k]) : 0;
    }
    return total;
  }

  /** An η in which each violation costs a finite penalty. */
  double[] softened(double[] eta, double penalty) {
    double[] soft = eta.clone();
    for (int k = 0; k < columns.length; k++) {
      soft[columns[k]] = -signs[k] * penalty;
    }
    return soft;
  }

  /** How many more there are than at the start of the chain. */
  double violations() {
    return violationsIn(column -> true);
  }

  /**
   * Whether adding a tie can both make and mend violations. If not, any two allowed networks are
   * joined through their intersection or their union. It empties and fills the ties of some nodes
   * to see, and puts everything back.
   */
  public boolean exists(RandomGenerator random) {
    if (columns.length == 0) {
      return false;
    }
    boolean[] seen = new boolean[2];
    for (int probe = 0; probe < PROBED_NODES && state.free().count() > 0; probe++) {
      boolean fromTie = probe % 2 == 0 && state.freeTieCount() > 0;
      long anchor =
          fromTie ? state.freeTie(random.nextInt(state.freeTieCount())) : state.free().draw(random);
      long[] dyads = around(anchor, random);
      boolean[] wasTied = new boolean[dyads.length];
      for (int k = 0; k < dyads.length; k++) {
        wasTied[k] = set(dyads[k], false, seen);
      }
      Arrays.stream(dyads).forEach(dyad -> set(dyad, true, seen));
      for (int k = 0; k < dyads.length; k++) {
        set(dyads[k], wasTied[k], seen);
      }
    }
    return seen[0] && seen[1];
  }

  /** The free dyads from the ends of a dyad to their neighbours and to some other nodes. */
  private long[] around(long anchor, RandomGenerator random) {
    Graph graph = state.graph();
    int[] ends = {Dyads.tail(anchor), Dyads.head(anchor)};
    IntStream.Builder others = IntStream.builder().add(ends[0]).add(ends[1]);
    random.ints(32, 0, graph.nodeCount()).forEach(others);
    for (int end : ends) {
      for (Direction direction : Direction.values()) {
        for (int k = Math.min(64, graph.degree(end, direction)) - 1; k >= 0; k--) {
          others.add(graph.neighbour(end, direction, k));
        }
      }
    }
    Shape shape = graph.shape();
    return others
        .build()
        .boxed()
        .flatMapToLong(
            other ->
                Arrays.stream(ends)
                    .boxed()
                    .flatMapToLong(
                        end -> LongStream.of(shape.dyad(end, other), shape.dyad(other, end))))
        .distinct()
        .filter(state.free()::contains)
        .toArray();
  }

  /** Sets a dyad, notes whether tying it makes or mends violations, and returns what it was. */
  private boolean set(long dyad, boolean tied, boolean[] seen) {
    boolean was = state.isTied(dyad);
    if (was != tied) {
      double before = violations();
      state.toggle(dyad);
      double byTying = (violations() - before) * (tied ? 1 : -1);
      seen[0] |= byTying > ROUNDING;
      seen[1] |= byTying < -ROUNDING;
    }
    return was;
  }
}
