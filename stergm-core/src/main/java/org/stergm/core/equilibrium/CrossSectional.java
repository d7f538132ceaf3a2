package org.stergm.core.equilibrium;

import java.util.stream.IntStream;
import org.stergm.api.ModelException;
import org.stergm.api.fit.Estimator;
import org.stergm.api.fit.Fit;
import org.stergm.api.fit.Problem;

/**
 * The edges dissolution approximation: an ERGM is fitted to the targets, and formation is its
 * coefficients less the logarithm of duration. That is near the estimate where ties are sparse and
 * long. A fresh run shows how near, and a miss is reported rather than refused.
 */
public final class CrossSectional implements Estimator {
  @Override
  public String name() {
    return "eda";
  }

  @Override
  public String summary() {
    return "a quick approximation to egmme, from a cross-sectional fit; it may miss its targets";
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
    return EquilibriumMoments.solve(equations, bounds.start())
        .orElseGet(() -> approximate(equations, bounds.start()));
  }

  private static Fit approximate(Equations equations, double[] start) {
    Equations formation = ofFormation(equations);
    if (!equations.setting().hasCrossSection()
        || formation.parameterCount() < equations.parameterCount()
        || formation.targetCount() < equations.targetCount()
        || equations.hasDependentPersistence()) {
      throw new ModelException(
          "the approximation needs Form() terms and targets that ignore the past and tie ages, and"
              + " dyad-independent persistence that --duration or offsets set. Use --method egmme.");
    }
    ClosedForm independent = Solver.start(equations, start);
    Chains chains = Chains.crossSectional(equations, independent.influence());
    Estimate estimate =
        new Averaging(chains, Approach.from(chains, independent.theta())).refine(0.5);
    Check check = new Check(equations, estimate, independent.influence(), 1);
    equations
        .problem()
        .listener()
        .warning(
            "this is an approximation, for sparse networks of long ties"
                + (check.passes()
                    ? ""
                    : ", and it misses the targets of " + Refusals.joined(check.misses()))
                + ". Use --method egmme for the estimate.");
    return Results.of(
        equations,
        check,
        "The coefficients are an approximation: a cross-sectional fit, less the logarithm of duration.");
  }

  /** A rough fit, from which to search; the independent one where the model has no other. */
  static double[] start(Equations equations, ClosedForm independent) {
    Equations formation = ofFormation(equations);
    if (!equations.setting().hasCrossSection() || formation.parameterCount() == 0) {
      return independent.theta();
    }
    equations.problem().listener().progress("fitting the cross-section", Double.NaN);
    try {
      return Approach.from(
              Chains.crossSectional(formation, independent.influence()), independent.theta())
          .theta();
    } catch (ModelException failure) {
      // An ERGM reaches every possible mean of its own terms, so then the process would fail too.
      if (formation.targetCount() == formation.parameterCount()
          && IntStream.range(0, formation.parameterCount())
              .allMatch(k -> formation.ownTarget(k).isPresent())) {
        throw failure;
      }
      return independent.theta();
    }
  }

  private static Equations ofFormation(Equations all) {
    return all.only(
        k -> !Equations.isPersistence(all.parameter(k)), k -> !all.target(k).usesAges());
  }
}
