package org.stergm.core.block;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.stergm.api.data.Direction;
import org.stergm.api.data.Dyads;
import org.stergm.api.data.Graph;
import org.stergm.api.data.Shape;
import org.stergm.api.sample.Kernel;

/**
 * Lets a chain pass through networks that an infinite coefficient forbids. Where those split the
 * allowed ones, as forbidding degree 1 or fixing each degree does, changes of one dyad could never
 * get across. So the infinity becomes a finite penalty, and a sweep goes on until the chain is back
 * on an allowed network. Watched only there, a chain has exactly the restricted distribution.
 */
final class Tunnel {
  private static final int PROBED_NODES = 12;
  private static final int TUNING_ROUNDS = 10;
  private static final int TUNING_SWEEPS = 10;
  private static final int MOST_SWEEPS = 2000;
  private static final double ROUNDING = 1e-7;

  /** With about this many violations on average, half of the sweeps end with none. */
  private static final double VIOLATIONS = 0.7;

  private final BlockState state;
  private final Kernel kernel;
  private final Consumer<double[]> setEta;
  private final int[] columns;
  private final double[] signs;
  private double penalty = 6;

  /** The count of violations that stands for none: the least that was seen. */
  private double least;

  /** Takes the dependent columns whose η is infinite, and a way to set the chain's η. */
  Tunnel(BlockState state, Kernel kernel, Consumer<double[]> setEta, int[] columns, double[] eta) {
    this.state = state;
    this.kernel = kernel;
    this.setEta = setEta;
    this.columns = columns;
    signs = Arrays.stream(columns).mapToDouble(column -> -Math.signum(eta[column])).toArray();
    least = violations();
  }

  private double violations() {
    double total = 0;
    for (int k = 0; k < columns.length; k++) {
      total += signs[k] * state.tally().total(columns[k]);
    }
    return total;
  }

  /**
   * Whether adding a tie can both make and mend violations. If not, any two allowed networks are
   * joined through their intersection or their union. It empties and fills the ties of some nodes
   * to see, and puts everything back.
   */
  boolean isNeeded(RandomGenerator random) {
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
    boolean was = state.graph().hasTie(Dyads.tail(dyad), Dyads.head(dyad));
    if (was != tied) {
      double before = violations();
      state.toggle(dyad);
      double byTying = (violations() - before) * (tied ? 1 : -1);
      seen[0] |= byTying > ROUNDING;
      seen[1] |= byTying < -ROUNDING;
    }
    return was;
  }

  /** Finds the penalty for an η, and leaves it set. */
  void tune(double[] eta) {
    for (int round = 0; round < TUNING_ROUNDS; round++) {
      soften(eta);
      double total = 0;
      for (int sweep = 0; sweep < TUNING_SWEEPS; sweep++) {
        total += step();
      }
      double correction = Math.log((total + 1) / (VIOLATIONS * TUNING_SWEEPS + 1));
      if (Math.abs(correction) < 0.5) {
        return;
      }
      penalty = Math.max(0, penalty + 0.7 * correction);
    }
    soften(eta);
  }

  private void soften(double[] eta) {
    double[] soft = eta.clone();
    for (int k = 0; k < columns.length; k++) {
      soft[columns[k]] = -signs[k] * penalty;
    }
    setEta.accept(soft);
  }

  /** Sweeps until the chain is on an allowed network, and returns false if it finds none. */
  boolean sweep() {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      if (step() <= ROUNDING) {
        return true;
      }
    }
    return false;
  }

  private double step() {
    kernel.sweep();
    least = Math.min(least, violations());
    return violations() - least;
  }
}
