package org.stergm.core.equilibrium;

import org.stergm.api.ModelException;

/**
 * Notices a search that presses against a hard limit, such as one tie for each node. There the
 * formation odds must rise without bound, and samplers spend their time on ties that find no room.
 */
final class Saturation {
  /** The dyads that may be tried for each tie that forms, and in any case for each network. */
  private static final double MOST_A_TIE = 2000;

  private static final double MOST_A_NETWORK = 3e6;

  /** About the sweeps of a step of the dynamic process. A cross-sectional step has one. */
  private static final double SWEEPS = 8;

  private Saturation() {}

  /** The ties that would form in a step if no dependent term stood in their way. */
  static double proposals(Equations equations, double[] theta) {
    double[] sum = {0};
    equations
        .setting()
        .forEachClass(
            theta, (effects, size) -> sum[0] += size * TieLaw.logistic(effects.formation()));
    return sum[0];
  }

  /**
   * Ends a search whose last sample has shown that the dynamic process is saturated.
   *
   * @throws ModelException naming the targets that are still out of reach
   */
  static void requireRoom(Chains chains, double[] theta, Sample sample, Linearization near) {
    Influence influence = sample.influence();
    double triesATie =
        chains.isDynamic()
            ? sample.updates() / influence.turnover()
            : SWEEPS * sample.updates() / influence.ties();
    // One independent network takes two lifetimes of ties.
    double most = Math.max(MOST_A_TIE, MOST_A_NETWORK / (2 * influence.ties()));
    if (influence.turnover() > 0 && triesATie > most) {
      // Many tries may also come from a dyadic covariate, for which every dyad is visited.
      double crowding = proposals(chains.equations(), theta) / influence.turnover();
      if (SWEEPS * crowding > most) {
        throw Refusals.saturated(chains.equations(), near, sample.gap(), crowding);
      }
    }
  }
}
