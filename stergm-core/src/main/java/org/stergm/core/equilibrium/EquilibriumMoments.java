package org.stergm.core.equilibrium;

import java.util.Optional;
import org.stergm.api.ModelException;
import org.stergm.api.fit.Estimator;
import org.stergm.api.fit.Fit;
import org.stergm.api.fit.Problem;

/**
 * The equilibrium generalised method of moments: the coefficients whose long-run process has the
 * targets as its means. Independent dyads are solved exactly. Otherwise the cross-sectional
 * approximation is the start of a stochastic approximation on the process itself. There is a fit
 * only if a fresh run agrees with the targets.
 */
public final class EquilibriumMoments implements Estimator {
  private static final int CHECKS = 3;

  @Override
  public String name() {
    return "egmme";
  }

  @Override
  public String summary() {
    return "equilibrium method of moments, from target statistics and tie durations";
  }

  @Override
  public boolean fitsTargets() {
    return true;
  }

  @Override
  public Fit estimate(Problem problem) {
    Bounds bounds = Bounds.of(problem);
    Equations equations = bounds.equations();
    Refusals.requireEnoughTargets(equations);
    return solve(equations, bounds.start()).orElseGet(() -> search(equations, bounds.start()));
  }

  /** Empty if there is no closed form, or if runs belie it, as a sample of the dyads may. */
  static Optional<Fit> solve(Equations equations, double[] start) {
    if (!equations.setting().hasClosedForm()) {
      return Optional.empty();
    }
    Estimate estimate = Solver.solve(equations, start);
    for (int attempt = 1; attempt < CHECKS; attempt++) {
      Check check = new Check(equations, estimate, estimate.near().influence(), attempt);
      if (check.passes()) {
        return Optional.of(
            Results.of(
                equations,
                check,
                "Dyads are independent, so the estimate was solved for, not simulated."));
      }
    }
    return Optional.empty();
  }

  private static Fit search(Equations equations, double[] start) {
    ClosedForm independent = Solver.start(equations, start);
    double[] theta = CrossSectional.start(equations, independent);
    equations.problem().listener().progress("approaching the targets", Double.NaN);
    Chains chains = Chains.dynamic(equations, 0, independent.influence(), theta);
    Averaging averaging = new Averaging(chains, Approach.from(chains, theta));
    for (int attempt = 1; ; attempt++) {
      Estimate estimate = averaging.refine(attempt);
      Check check = new Check(equations, estimate, estimate.near().influence(), attempt);
      if (check.passes()) {
        return Results.of(
            equations,
            check,
            "The estimate is by stochastic approximation on the dynamic process.");
      }
      if (attempt == CHECKS) {
        throw new ModelException(
            "the estimate did not converge: fresh runs miss the targets of %s. The model may be near"
                    .formatted(Refusals.joined(check.misses()))
                + " degenerate, or have no term that holds them; try milder targets or other terms.");
      }
    }
  }
}
