package org.stergm.samplers;

import java.util.function.LongToDoubleFunction;
import java.util.random.RandomGenerator;
import org.stergm.api.data.Dyads;
import org.stergm.api.sample.State;

/**
 * One {@link Closure} with the intensity at which it proposes ties. It finds that by probing the
 * model, so it serves any term, a plugin's too, and switches itself off where it is not needed.
 */
final class ClosureProposal {
  private static final int NODE_PROBES = 128;
  private static final int DYAD_PROBES = 48;
  private static final int MOST_TRIALS = 4096;
  private static final double HEADROOM = 1.5;

  /**
   * It is needed if the thinned sweep falls short of this share of the probability of its dyads.
   */
  private static final double SHORTFALL = 0.25;

  private final Closure closure;
  private final State state;
  private final RandomGenerator random;
  private double cap = 1;
  private double intensity;

  ClosureProposal(Closure closure, State state, RandomGenerator random) {
    this.closure = closure;
    this.state = state;
    this.random = random;
  }

  /** Adapts to the state, given the chance that a dyad is reached in other ways. */
  void adapt(LongToDoubleFunction reachedOtherwise) {
    cap = sizeBiasedCandidates();
    double total = 0;
    double missed = 0;
    double wanted = 0;
    double weights = 0;
    int found = 0;
    int trials = Math.min(MOST_TRIALS, 16 * state.graph().nodeCount());
    for (int trial = 0; trial < trials && found < DYAD_PROBES; trial++) {
      long dyad = trial();
      if (dyad != Closure.NONE) {
        double probability = Thinning.logistic(state.logOdds(dyad));
        double beyond = Math.max(0, probability - reachedOtherwise.applyAsDouble(dyad));
        found++;
        total += probability;
        missed += beyond;
        // A short chain has no time to catch up on the likeliest dyads, so they set its pace.
        double weight = state.isShortChain() ? probability : 1;
        weights += weight;
        wanted += weight * probability / closure.rate(Dyads.tail(dyad), Dyads.head(dyad), cap);
      }
    }
    if (found > 0) {
      intensity = missed > SHORTFALL * total ? HEADROOM * wanted / weights : 0;
    }
  }

  /** The number of candidates at the centre of a typical candidate. */
  private double sizeBiasedCandidates() {
    double sum = 1;
    double squares = 2;
    for (int probe = 0; probe < NODE_PROBES; probe++) {
      double candidates = closure.candidates(random.nextInt(state.graph().nodeCount()));
      sum += candidates;
      squares += candidates * candidates;
    }
    return squares / sum;
  }

  /** The rate of trials over the whole network, which does not depend on the state. */
  double trialRate() {
    return intensity * cap * state.graph().nodeCount();
  }

  /** A free dyad, or {@link Closure#NONE}. */
  long trial() {
    int centre = random.nextInt(state.graph().nodeCount());
    if (random.nextDouble() * cap >= closure.candidates(centre)) {
      return Closure.NONE;
    }
    long dyad = closure.draw(centre, random);
    return dyad != Closure.NONE && state.free().contains(dyad) ? dyad : Closure.NONE;
  }

  /** The rate at which the trials come up with a dyad. */
  double rate(long dyad) {
    return intensity == 0 ? 0 : intensity * closure.rate(Dyads.tail(dyad), Dyads.head(dyad), cap);
  }
}
