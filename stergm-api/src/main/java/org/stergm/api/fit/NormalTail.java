package org.stergm.api.fit;

/** The normal tail, which this module needs without a numerics library. */
final class NormalTail {
  private static final double SERIES_LIMIT = 3;
  private static final int TERMS = 80;

  private NormalTail() {}

  /** P(|Z| > |z|), by the Taylor series near 0 and Laplace's continued fraction beyond. */
  static double twoSided(double z) {
    double x = Math.abs(z);
    double twiceDensity = Math.exp(-x * x / 2) * Math.sqrt(2 / Math.PI);
    double tail = 0;
    if (x < SERIES_LIMIT) {
      for (int k = TERMS; k >= 1; k--) {
        tail = (1 + tail) * x * x / (2 * k + 1);
      }
      return 1 - twiceDensity * x * (1 + tail);
    }
    for (int k = TERMS; k >= 1; k--) {
      tail = k / (x + tail);
    }
    return twiceDensity / (x + tail);
  }
}
