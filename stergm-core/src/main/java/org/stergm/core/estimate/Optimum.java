package org.stergm.core.estimate;

import org.stergm.api.ModelException;
import org.stergm.core.numeric.Expansion;
import org.stergm.core.numeric.Newton;

/** The maximum of an exactly computed objective, with the objective there. */
record Optimum(Unknowns unknowns, Expansion expansion) {
  /**
   * The end of a search, given an information matrix by which to compare the parameters.
   *
   * @throws ModelException if it found no maximum
   */
  static Optimum of(Unknowns start, Newton search, double[][] metric) {
    if (search.outcome() == Newton.Outcome.STALLED) {
      throw Failures.stalled(start, search.lastStep(), metric);
    }
    if (search.outcome() == Newton.Outcome.UNBOUNDED) {
      throw Failures.noMaximum(start, search.lastStep(), metric);
    }
    return new Optimum(start.at(search.point()), search.expansion());
  }

  /** An estimate without Monte Carlo error. */
  PartEstimate exactly() {
    return new PartEstimate(unknowns, Failures.requireRegular(unknowns, expansion.information()))
        .withLogLikelihood(expansion.value(), 0);
  }
}
