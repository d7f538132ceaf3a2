package org.stergm.core.numeric;

import java.util.BitSet;

/**
 * Coefficients η that may be infinite. The infinite ones decide first, and are summed as signs, so
 * that changes which cancel leave the finite ones to decide. A constraint outranks the others.
 * Immutable.
 */
public final class Weights {
  private static final double ROUNDING = 1e-9;

  private static final double CONSTRAINT_RANK = 0x1p20;

  private final double[] finite;
  private final double[] ranks;
  private final boolean hasInfinite;

  public Weights(double[] eta) {
    this(eta, new BitSet());
  }

  /** Takes the entries that stand for constraints. */
  public Weights(double[] eta, BitSet constraints) {
    finite = new double[eta.length];
    ranks = new double[eta.length];
    boolean anyInfinite = false;
    for (int k = 0; k < eta.length; k++) {
      if (Double.isInfinite(eta[k])) {
        ranks[k] = Math.signum(eta[k]) * (constraints.get(k) ? CONSTRAINT_RANK : 1);
        anyInfinite = true;
      } else {
        finite[k] = eta[k];
      }
    }
    hasInfinite = anyInfinite;
  }

  /** An entry of η, or 0 if it is infinite. */
  public double finite(int index) {
    return finite[index];
  }

  /** What an infinite entry counts for against the others, with its sign; 0 for a finite one. */
  public double rank(int index) {
    return ranks[index];
  }

  /** η·change. */
  public double times(SparseVector change) {
    return times(change.indices(), change.values(), change.length());
  }

  /** η·change, for the first {@code length} entries of a sparse change. */
  public double times(int[] indices, double[] values, int length) {
    if (hasInfinite) {
      double verdict = SparseVector.dot(indices, values, length, ranks);
      if (Math.abs(verdict) > ROUNDING) {
        return verdict * Double.POSITIVE_INFINITY;
      }
    }
    return SparseVector.dot(indices, values, length, finite);
  }
}
