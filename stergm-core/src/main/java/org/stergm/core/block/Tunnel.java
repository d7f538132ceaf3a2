package org.stergm.core.block;

import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.stergm.api.sample.Kernel;

/**
 * Lets a chain pass through networks that an infinite coefficient forbids. Where those split the
 * allowed ones, as forbidding degree 1 or fixing each degree does, changes of one dyad could never
 * get across. So the infinity becomes a finite penalty, and a sweep goes on until the chain is back
 * on an allowed network. Watched only there, a chain has exactly the restricted distribution.
 */
final class Tunnel {

  private static final int TUNING_ROUNDS = 10;
  private static final int TUNING_SWEEPS = 10;
  private static final int MOST_SWEEPS = 2000;

  /** With about this many violations on average, half of the sweeps end with none. */
  private static final double VIOLATIONS = 0.7;

  private final Barrier barrier;
  private final IntPredicate isConstraint;
  private final Kernel kernel;
  private final Consumer<double[]> setEta;

  private double penalty = 6;

  /** The count of violations that stands for none: the least that was seen. */
  private double least;

  /** The same for constraints alone, which no gain under an infinite coefficient makes up for. */
  private double leastBreaches;

  /** Takes a test of the columns, and a way to set the chain's η. */
  Tunnel(Barrier barrier, IntPredicate isConstraint, Kernel kernel, Consumer<double[]> setEta) {
    this.barrier = barrier;
    this.kernel = kernel;
    this.setEta = setEta;
    this.isConstraint = isConstraint;
    least = barrier.violations();
    leastBreaches = barrier.violationsIn(isConstraint);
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
    setEta.accept(barrier.softened(eta, penalty));
  }

  /** Sweeps until the chain is on an allowed network, and returns false if it finds none. */
  boolean sweep() {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      if (step() <= Barrier.ROUNDING) {
        return true;
      }
    }
    return false;
  }

  private double step() {
    kernel.sweep();
    double breaches = barrier.violationsIn(isConstraint);
    leastBreaches = Math.min(leastBreaches, breaches);
    if (breaches > leastBreaches + Barrier.ROUNDING) {
      return Math.max(breaches - leastBreaches, barrier.violations() - least);
    }
    least = Math.min(least, barrier.violations());
    return barrier.violations() - least;
  }
}
