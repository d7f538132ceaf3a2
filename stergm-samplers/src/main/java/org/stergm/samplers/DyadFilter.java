package org.stergm.samplers;

import java.util.Arrays;

/** A Bloom filter with one hash, small enough to stay in the cache where the graph does not. */
final class DyadFilter {
  private long[] words = new long[1];

  /** Empties it, with at least 32 bits for each of so many dyads. */
  void clear(int expected) {
    if (expected > 2 * words.length) {
      words = new long[Integer.highestOneBit(expected)];
    } else {
      Arrays.fill(words, 0);
    }
  }

  void add(long dyad) {
    int bit = hash(dyad);
    words[(bit >>> 6) & (words.length - 1)] |= 1L << bit;
  }

  /** True for every dyad that was added, and for a few others. */
  boolean mayContain(long dyad) {
    int bit = hash(dyad);
    return (words[(bit >>> 6) & (words.length - 1)] & (1L << bit)) != 0;
  }

  private static int hash(long dyad) {
    return (int) ((dyad * 0x9E3779B97F4A7C15L) >>> 32);
  }
}
