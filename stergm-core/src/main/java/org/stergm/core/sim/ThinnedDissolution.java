package org.stergm.core.sim;

import java.util.random.RandomGenerator;
import org.stergm.core.graph.DyadSet;

/** Proposes every tie at the highest rate of dissolving that any has, and thins the proposals. */
final class ThinnedDissolution implements Proposals {
  private final Intensity intensity;
  private final DyadSet ties;
  private final TieOdds odds;
  private final double factor;
  private double bound;

  /** Takes the ties as a set that changes with the events. */
  ThinnedDissolution(Intensity intensity, DyadSet ties, TieOdds odds, double factor) {
    this.intensity = intensity;
    this.ties = ties;
    this.odds = odds;
    this.factor = factor;
    bound = factor * Math.exp(-odds.least());
  }

  @Override
  public double rate() {
    return ties.size() == 0 ? 0 : intensity.finite(bound) * ties.size();
  }

  @Override
  public long propose(RandomGenerator random) {
    long tie = ties.get(random.nextInt(ties.size()));
    return Proposals.thin(tie, intensity.of(tie), bound, random);
  }

  @Override
  public void follow(long dyad, boolean formed) {
    if (formed && odds.wantsMore()) {
      odds.show(dyad);
      bound = factor * Math.exp(-odds.least());
    }
  }
}
