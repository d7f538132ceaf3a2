package org.stergm.core.run;

import java.util.random.RandomGenerator;

/**
 * SplitMix64 (Steele, Lea and Flood 2014), period 2⁶⁴. Its state is one number that can be saved,
 * and the draws that the samplers use are defined here, so no JDK can change them.
 */
public final class SplitMix implements RandomGenerator {
  static final long GAMMA = 0x9E3779B97F4A7C15L;

  private long state;

  public SplitMix(long state) {
    this.state = state;
  }

  public long state() {
    return state;
  }

  static long mix(long bits) {
    long z = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
    z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
    return z ^ z >>> 31;
  }

  @Override
  public long nextLong() {
    state += GAMMA;
    return mix(state);
  }

  /** Scales 63 bits by multiplication, which is uneven by at most bound / 2⁶³. */
  @Override
  public long nextLong(long bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("the bound must be positive");
    }
    return Math.multiplyHigh(nextLong() >>> 1, bound << 1);
  }

  @Override
  public int nextInt(int bound) {
    return (int) nextLong(bound);
  }

  /** Never 0, so that its logarithm is finite. */
  @Override
  public double nextDouble() {
    return (double) (nextLong() >>> 11 | 1) * 0x1p-53;
  }

  @Override
  public double nextExponential() {
    return -Math.log(nextDouble());
  }
}
