package org.stergm.core.sim;

import java.util.random.RandomGenerator;
import org.stergm.core.block.Layout;
import org.stergm.core.block.Listing;
import org.stergm.core.block.Odds;

/** Proposes each dyad at a bound on its rate of forming, cell by cell, and thins the proposals. */
final class ThinnedFormation implements Proposals {
  private final Intensity intensity;
  private final Listing exceptions;
  private final Odds odds;

  /** For each cell, and then for each exception, the bound and the running total of the rates. */
  private final double[] bounds;

  private final double[] totals;

  ThinnedFormation(Intensity intensity, Layout layout, double[] eta, double factor) {
    this.intensity = intensity;
    exceptions = layout.listing();
    odds = new Odds(layout, eta);
    int cells = odds.count();
    bounds = new double[cells + exceptions.size()];
    totals = new double[bounds.length];
    double total = 0;
    for (int k = 0; k < bounds.length; k++) {
      double logRate = k < cells ? odds.logOddsBound(k) : odds.ofListed(k - cells);
      bounds[k] = factor * Math.exp(logRate);
      total += bounds[k] * (k < cells ? (double) odds.size(k) : 1);
      totals[k] = total;
    }
  }

  @Override
  public double rate() {
    return totals.length == 0 ? 0 : intensity.finite(totals[totals.length - 1]);
  }

  @Override
  public long propose(RandomGenerator random) {
    int k = Proposals.pick(totals, totals.length, random.nextDouble());
    boolean isCell = k < odds.count();
    long dyad =
        isCell ? odds.dyad(k, random.nextLong(odds.size(k))) : exceptions.dyad(k - odds.count());
    if (isCell && exceptions.indexOf(dyad) >= 0) {
      return NONE;
    }
    return Proposals.thin(dyad, intensity.of(dyad), bounds[k], random);
  }
}
