package org.stergm.core.equilibrium;

/**
 * How many independent networks each stage draws. A statistic's standard error shrinks as a network
 * grows, so a fixed amount of work gives about the same Monte Carlo error in log-odds at any size.
 */
final class Effort {
  /** The ties that an estimate may see formed and ended. */
  private static final double BUDGET = 9e5;

  /** With this many, the Monte Carlo error is a fiftieth of the standard error. */
  private static final double MOST = 2500;

  private Effort() {}

  /** The draws behind an estimate: never so few that the targets' covariance is in doubt. */
  static double estimate(Chains chains) {
    double least = 36 + 4.0 * chains.equations().targetCount();
    return Math.max(least, Math.min(MOST, BUDGET / chains.cost()));
  }

  /** The draws that show the way on. */
  static double glance(Chains chains) {
    return Math.max(12, estimate(chains) / 25) + chains.equations().targetCount();
  }

  /** The draws of the final check. */
  static double check(Chains chains) {
    return Math.max(20, Math.min(MOST, BUDGET / chains.cost()) / 3);
  }

  /** The covariance of a short sample, drawn towards the one that independent ties would give. */
  static Matrix steadied(Matrix covariance, double draws, Influence influence) {
    double ratio = covariance.rows() / draws;
    double weight = Math.min(0.5, ratio * Math.min(1, 2 * ratio));
    return covariance.plus(weight, influence.ofTargets().plus(-1, covariance));
  }
}
