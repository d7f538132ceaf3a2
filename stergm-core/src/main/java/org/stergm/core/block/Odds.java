package org.stergm.core.block;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stergm.api.sample.Cells;
import org.stergm.core.numeric.Weights;

/** A block's folded log-odds at one η, which its chains share. Immutable. */
public final class Odds implements Cells {
  private final double[] eta;
  private final Weights weights;
  private final double[] listed;
  private final @Nullable Bulk bulk;
  private final double[] bounds;
  private final Cells cells;

  public Odds(Layout layout, double[] eta) {
    this.eta = eta.clone();
    weights = layout.fold().weights(eta);
    listed = layout.listing().logOdds(weights);
    bulk = layout.bulk();
    bounds = bulk == null ? new double[0] : bulk.bounds(eta);
    cells = this;
  }

  private Odds(Odds old, double[] listed) {
    eta = old.eta;
    weights = old.weights;
    this.listed = listed;
    bulk = old.bulk;
    bounds = old.bounds;
    cells = old.cells;
  }

  /** These odds for other listed dyads beside the same bulk. */
  public Odds relisted(Listing listing) {
    return new Odds(this, listing.logOdds(weights));
  }

  /** These odds with an amount added for each listed dyad, by index. */
  Odds tilted(IntToDoubleFunction tilt) {
    double[] moved = new double[listed.length];
    Arrays.setAll(moved, index -> listed[index] + tilt.applyAsDouble(index));
    return new Odds(this, moved);
  }

  /** The cells as one object that relisting keeps, so that samplers need not look at them anew. */
  Cells cells() {
    return cells;
  }

  boolean isFor(double[] otherEta) {
    return Arrays.equals(eta, otherEta);
  }

  Weights weights() {
    return weights;
  }

  public double ofListed(int index) {
    return listed[index];
  }

  @Override
  public int count() {
    return bounds.length;
  }

  @Override
  public long size(int cell) {
    return Objects.requireNonNull(bulk).size(cell);
  }

  @Override
  public long dyad(int cell, long index) {
    return Objects.requireNonNull(bulk).dyad(cell, index);
  }

  @Override
  public int cellOf(long dyad) {
    return Objects.requireNonNull(bulk).cellOf(dyad);
  }

  @Override
  public double logOddsBound(int cell) {
    return bounds[cell];
  }
}
