package org.stergm.samplers;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.random.RandomGenerator;
import org.stergm.api.data.Graph;
import org.stergm.api.sample.State;

/**
 * A birth-death process on the dyads that answer or close other ties. A non-tie is proposed at a
 * rate λ and born with probability min(1, odds/λ); a tie is proposed at rate 1 and dies with
 * probability min(1, λ/odds). It runs for a fixed time, since stopping after a fixed number of
 * events is biased.
 */
final class ClosureMoves {
  private final State state;
  private final RandomGenerator random;
  private final ClosureProposal[] proposals;
  private double trialRate;

  ClosureMoves(State state, RandomGenerator random) {
    this.state = state;
    this.random = random;
    Graph graph = state.graph();
    List<Closure> closures =
        switch (graph.shape().kind()) {
          case DIRECTED -> List.of(new Reciprocation(graph), new TwoPath(graph));
          case UNDIRECTED -> List.of(new TwoPath(graph), new ThreePath(graph));
          case BIPARTITE -> List.of(new ThreePath(graph));
        };
    proposals = new ClosureProposal[closures.size()];
    Arrays.setAll(proposals, k -> new ClosureProposal(closures.get(k), state, random));
  }

  /** Adapts to the state, given the chance that the thinned sweep visits a dyad. */
  void adapt(LongToDoubleFunction chanceOfVisit) {
    trialRate = 0;
    for (int k = 0; k < proposals.length; k++) {
      int earlier = k;
      proposals[k].adapt(dyad -> chanceOfVisit.applyAsDouble(dyad) + rate(dyad, earlier));
      trialRate += proposals[k].trialRate();
    }
  }

  void run() {
    if (trialRate == 0) {
      return;
    }
    double time = 0;
    while (true) {
      double totalRate = trialRate + state.freeTieCount();
      time += Logarithm.exponential(random) / totalRate;
      if (time > 1) {
        return;
      }
      double event = random.nextDouble() * totalRate;
      if (event < state.freeTieCount()) {
        proposeDeath(state.freeTie((int) event));
      } else {
        proposeBirth(event - state.freeTieCount());
      }
    }
  }

  private void proposeDeath(long dyad) {
    double rate = rate(dyad, proposals.length);
    if (rate > 0) {
      state.update(dyad, Logarithm.of(rate / random.nextDouble()));
    }
  }

  private void proposeBirth(double event) {
    int which = 0;
    for (double rest = event;
        which < proposals.length - 1 && rest >= proposals[which].trialRate();
        which++) {
      rest -= proposals[which].trialRate();
    }
    long dyad = proposals[which].trial();
    if (dyad != Closure.NONE && !state.isTied(dyad)) {
      state.update(dyad, Logarithm.of(rate(dyad, proposals.length) * random.nextDouble()));
    }
  }

  /** The rate at which the first {@code count} proposals together come up with a dyad. */
  private double rate(long dyad, int count) {
    double rate = 0;
    for (int k = 0; k < count; k++) {
      rate += proposals[k].rate(dyad);
    }
    return rate;
  }
}
