package org.stergm.core.numeric;

/**
 * Coefficients η that may be infinite. The infinite ones decide first, and are summed as signs, so
 * that changes which cancel leave the finite ones to decide. Immutable.
 */
public final class Weights {
  private static final double ROUNDING = 1e-9;

  private final double[] finite;
  private final double[] infiniteSigns;
  private final boolean hasInfinite;

  public Weights(double[] eta) {
    finite = new double[eta.length];
    infiniteSigns = new double[eta.length];
    boolean anyInfinite = false;
    for (int k = 0; k < eta.length; k++) {
      if (Double.isInfinite(eta[k])) {
        infiniteSigns[k] = Math.signum(eta[k]);
        anyInfinite = true;
      } else {
        finite[k] = eta[k];
      }
    }
    hasInfinite = anyInfinite;
  }

  /** η·change. */
  public double times(SparseVector change) {
    return times(change.indices(), change.values(), change.length());
  }

  /** η·change, for the first {@code length} entries of a sparse change. */
  public double times(int[] indices, double[] values, int length) {
    if (hasInfinite) {
      double verdict = SparseVector.dot(indices, values, length, infiniteSigns);
      if (Math.abs(verdict) > ROUNDING) {
        return verdict * Double.POSITIVE_INFINITY;
      }
    }
    return SparseVector.dot(indices, values, length, finite);
  }
}
