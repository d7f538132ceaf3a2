package org.stergm.core.draw;

import java.util.Arrays;
import java.util.List;
import org.stergm.api.ModelException;
import org.stergm.api.data.DyadConsumer;
import org.stergm.api.data.Dyads;
import org.stergm.api.data.Network;
import org.stergm.api.fit.Chain;
import org.stergm.api.sample.State;
import org.stergm.core.numeric.SparseRows;
import org.stergm.core.run.Streams;

/**
 * A chain on each block of one transition, which together hold one later wave. Only one thread may
 * use it at a time.
 */
public final class Walk {
  /** One block's chain, and what each of its statistics is worth to each parameter. */
  record Leg(Chain chain, SparseRows jacobian) {}

  /**
   * A draw with this many ties beyond ten times the data's is nothing like them, and slow to
   * measure.
   */
  private static final long SPARE_TIES = 10_000;

  private final OneStep step;
  private final List<Leg> legs;
  private final Network before;

  Walk(OneStep step, List<Leg> legs) {
    this.step = step;
    this.legs = legs;
    before = step.transition().before();
  }

  /**
   * Sweeps every chain a number of times.
   *
   * @throws ModelException if one runs off towards the full graph
   */
  public void advance(int sweeps) {
    long mostTies = 10L * step.transition().after().tieCount() + before.tieCount() + SPARE_TIES;
    for (Leg leg : legs) {
      for (int sweep = 0; sweep < sweeps; sweep++) {
        if (!leg.chain().sweep() || leg.chain().state().freeTieCount() > mostTies) {
          throw step.degenerate();
        }
      }
    }
  }

  /** The statistic of each parameter, less its value at the start. */
  public double[] statistics() {
    double[] statistics = new double[step.parameterCount()];
    for (Leg leg : legs) {
      SparseRows rows = leg.jacobian();
      for (int parameter = 0; parameter < statistics.length; parameter++) {
        for (int k = rows.start(parameter); k < rows.start(parameter + 1); k++) {
          statistics[parameter] += rows.value(k) * leg.chain().statistic(rows.index(k));
        }
      }
    }
    // Sums of fractions drift; a statistic that is back at its start must be so exactly.
    Arrays.setAll(statistics, k -> Math.abs(statistics[k]) < 1e-9 ? 0 : statistics[k]);
    return statistics;
  }

  /** The state that decides the dyads that were tied before, or those that were not. */
  public State state(boolean wasTied) {
    return legs.get(wasTied ? legs.size() - 1 : 0).chain().state();
  }

  /** Visits the free dyads that are tied now and were not before. */
  public void forEachFormed(DyadConsumer action) {
    State state = state(false);
    for (int k = 0; k < state.freeTieCount(); k++) {
      long tie = state.freeTie(k);
      if (!before.hasTie(Dyads.tail(tie), Dyads.head(tie))) {
        action.accept(Dyads.tail(tie), Dyads.head(tie));
      }
    }
  }

  /** Whether a dyad is tied in the later wave as it stands. */
  public boolean isTied(int tail, int head) {
    return state(before.hasTie(tail, head)).graph().hasTie(tail, head);
  }

  /** The later wave as it stands: the formed ties, and the kept ones. */
  public Network later() {
    Network.Builder later = Network.builder(before.shape());
    for (boolean wasTied : new boolean[] {false, true}) {
      state(wasTied)
          .graph()
          .forEachTie(
              (tail, head) -> {
                if (before.hasTie(tail, head) == wasTied) {
                  later.add(tail, head);
                }
              });
    }
    return later.build();
  }

  /**
   * What shows whether the chains mix: the statistics, and for each chain the ties that it shares
   * with its start and an arbitrary sum over its ties. These see ties stick while statistics move.
   */
  double[] signals() {
    double[] signals = Arrays.copyOf(statistics(), step.parameterCount() + 2 * legs.size());
    Network start = step.transition().after();
    int next = step.parameterCount();
    for (Leg leg : legs) {
      State state = leg.chain().state();
      for (int k = 0; k < state.freeTieCount(); k++) {
        long tie = state.freeTie(k);
        signals[next] += start.hasTie(Dyads.tail(tie), Dyads.head(tie)) ? 1 : 0;
        signals[next + 1] += Long.signum(Streams.derive(tie));
      }
      next += 2;
    }
    return signals;
  }

  long updates() {
    return legs.stream().mapToLong(leg -> leg.chain().updates()).sum();
  }

  /** Whether the dyads of every block are independent. */
  public boolean isDyadIndependent() {
    return legs.stream().allMatch(leg -> leg.chain().state().isDyadIndependent());
  }
}
