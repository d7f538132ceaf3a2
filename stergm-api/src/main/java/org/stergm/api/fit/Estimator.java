package org.stergm.api.fit;

import java.util.Set;
import org.stergm.api.ModelException;
import org.stergm.api.Plugin;

/** A way to estimate coefficients, chosen by name. A service; one instance serves all threads. */
public interface Estimator extends Plugin {
  /**
   * Fills in {@link Problem#newFit}, with a coefficient for each of the {@link Problem#parameters}
   * in their order. An offset must be a {@link Coefficient#offset} at its given value. All else is
   * optional.
   *
   * @throws ModelException if there is no estimate that can be trusted
   */
  Fit estimate(Problem problem);

  /** Whether it fits {@link Problem#equilibrium targets} rather than observed transitions. */
  default boolean fitsTargets() {
    return false;
  }

  /** The names of the settings that it reads from {@link Problem#option}. Others are refused. */
  default Set<String> options() {
    return Set.of();
  }
}
