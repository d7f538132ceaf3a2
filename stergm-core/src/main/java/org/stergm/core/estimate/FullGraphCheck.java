package org.stergm.core.estimate;

import java.util.List;
import org.stergm.api.data.Dyads;
import org.stergm.api.fit.Chain;
import org.stergm.api.fit.Problem;
import org.stergm.api.sample.State;

/**
 * A chain can stay near the data for longer than any run, although the model puts its mass on the
 * full graph. What it finds there is not the maximum likelihood estimate. In a small block the
 * probability of the full graph is cheap to compare with that of the data.
 */
final class FullGraphCheck {
  private static final long MOST_DYADS = 40_000;

  /** Room for the pseudo-likelihood, which stands in for the block's likelihood. */
  private static final double MARGIN = 20;

  private FullGraphCheck() {}

  static void require(Problem problem, Problem.Part part, Logistic pseudo, Unknowns fitted) {
    List<Boolean> swamped =
        problem.inParallel(
            part.blocks().size(),
            index -> {
              Design design = pseudo.designs().get(index);
              if (design.block().observedDyads() > MOST_DYADS) {
                return false;
              }
              Chain chain = design.block().chain(Purpose.PROBE.random(problem, part, index));
              chain.setEta(design.eta(fitted));
              double logRatio = fill(chain.state());
              return logRatio > MARGIN
                  && logRatio + new Logistic(problem, List.of(design)).at(fitted).value() > MARGIN;
            });
    if (swamped.contains(true)) {
      throw Failures.degenerate(fitted);
    }
  }

  /** Adds every tie that is allowed, and returns the log of the ratio of probabilities. */
  private static double fill(State state) {
    double[] logRatio = {0};
    state
        .graph()
        .shape()
        .forEachDyad(
            (tail, head) -> {
              long dyad = Dyads.pack(tail, head);
              if (!state.graph().hasTie(tail, head) && state.free().contains(dyad)) {
                double gain = state.toggle(dyad);
                if (gain == Double.NEGATIVE_INFINITY) {
                  state.toggle(dyad);
                } else if (Double.isFinite(gain)) {
                  logRatio[0] += gain;
                }
              }
            });
    return logRatio[0];
  }
}
