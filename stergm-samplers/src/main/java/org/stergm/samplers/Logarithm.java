package org.stergm.samplers;

import java.util.random.RandomGenerator;

/**
 * The natural logarithm from a table and four terms of its series, to within 1e-12. Every visit to
 * a dyad takes one or two, and unlike {@link Math#log} this is compiled into the loop that calls
 * it.
 */
final class Logarithm {
  private static final int MANTISSA_BITS = 52;
  private static final int TABLE_BITS = 7;
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final double OF_TWO = StrictMath.log(2);

  /** The reciprocal and the logarithm of the middle of each slice of [1, 2). */
  private static final double[] RECIPROCALS = new double[1 << TABLE_BITS];

  private static final double[] LOGARITHMS = new double[1 << TABLE_BITS];

  static {
    for (int slice = 0; slice < RECIPROCALS.length; slice++) {
      double middle = 1 + (slice + 0.5) / RECIPROCALS.length;
      RECIPROCALS[slice] = 1 / middle;
      LOGARITHMS[slice] = StrictMath.log(middle);
    }
  }

  private Logarithm() {}

  static double of(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return Math.log(x);
    }
    long bits = Double.doubleToRawLongBits(x);
    long exponent = (bits - ONE) >> MANTISSA_BITS;
    int slice = (int) (bits >>> (MANTISSA_BITS - TABLE_BITS)) & ((1 << TABLE_BITS) - 1);
    double r = Double.longBitsToDouble(bits - (exponent << MANTISSA_BITS)) * RECIPROCALS[slice] - 1;
    double square = r * r;
    return ((int) exponent * OF_TWO + LOGARITHMS[slice])
        + (r + square * (-0.5 + r * (1.0 / 3) - square * 0.25));
  }

  /** A draw from the exponential distribution with mean 1. */
  static double exponential(RandomGenerator random) {
    return Math.abs(of(random.nextDouble()));
  }
}
