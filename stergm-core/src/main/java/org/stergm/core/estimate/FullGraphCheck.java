package org.stergm.core.estimate;

import org.stergm.api.fit.Block;
import org.stergm.api.fit.Chain;
import org.stergm.api.fit.Problem;
import org.stergm.api.sample.FreeDyads;
import org.stergm.api.sample.State;

/**
 * A chain can stay near the data for longer than any run, although the model puts its mass on the
 * full graph. What it finds there is not the maximum likelihood estimate. It shows in small blocks:
 * by the likelihood that the chains found, the full graph would have a probability far above 1.
 */
final class FullGraphCheck {
  private static final long MOST_DYADS = 40_000;

  /** Room for the error of the log-likelihood. */
  private static final double MARGIN = 20;

  private FullGraphCheck() {}

  static void require(Problem problem, Problem.Part part, Unknowns fitted, double logLikelihood) {
    double logProbability = logLikelihood;
    for (double gain :
        problem.inParallel(part.blocks().size(), index -> gain(problem, part, index, fitted))) {
      logProbability += gain;
    }
    if (logProbability > MARGIN) {
      throw Failures.degenerate(fitted);
    }
  }

  /** The log of how much more probable a block is when full than as observed, or 0 if less. */
  private static double gain(Problem problem, Problem.Part part, int index, Unknowns fitted) {
    Block block = part.blocks().get(index);
    if (block.observedDyads() > MOST_DYADS) {
      return 0;
    }
    Chain chain = block.chain(Purpose.PROBE.random(problem, part, index));
    State state = chain.state();
    if (state.free().count() > MOST_DYADS) {
      return 0;
    }
    chain.setEta(block.eta(fitted.theta()));
    // The likelihood sums over the missing dyads, which makes it larger than that of one network.
    double unobserved = (double) (state.free().count() - block.observedDyads());
    return Math.max(0, fill(state) - (block.clamped().isPresent() ? unobserved : 0));
  }

  /** Adds every tie that is allowed, and returns the log of the ratio of probabilities. */
  private static double fill(State state) {
    FreeDyads free = state.free();
    double logRatio = 0;
    for (int index = 0; index < free.listedCount(); index++) {
      logRatio += add(state, free.listed(index));
    }
    for (int cell = 0; cell < free.cells().count(); cell++) {
      for (long index = 0; index < free.cells().size(cell); index++) {
        long dyad = free.cells().dyad(cell, index);
        logRatio += free.isBulk(dyad) ? add(state, dyad) : 0;
      }
    }
    return logRatio;
  }

  private static double add(State state, long dyad) {
    if (state.isTied(dyad)) {
      return 0;
    }
    double gain = state.toggle(dyad);
    if (gain == Double.NEGATIVE_INFINITY) {
      state.toggle(dyad);
    }
    return Double.isFinite(gain) ? gain : 0;
  }
}
