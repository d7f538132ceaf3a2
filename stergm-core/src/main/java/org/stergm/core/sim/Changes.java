package org.stergm.core.sim;

import java.util.Arrays;
import org.stergm.api.data.Dyads;

/** Ties that formed or dissolved, in the order in which they did. */
final class Changes {
  /** A dissolved tie is stored as its complement, which is negative. */
  private long[] entries = new long[16];

  private int size;
  private int formedCount;

  void add(long dyad, boolean formed) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    entries[size++] = formed ? dyad : ~dyad;
    formedCount += formed ? 1 : 0;
  }

  void clear() {
    size = 0;
    formedCount = 0;
  }

  int size() {
    return size;
  }

  int formedCount() {
    return formedCount;
  }

  boolean isFormed(int index) {
    return entries[index] >= 0;
  }

  long dyad(int index) {
    return isFormed(index) ? entries[index] : ~entries[index];
  }

  int tail(int index) {
    return Dyads.tail(dyad(index));
  }

  int head(int index) {
    return Dyads.head(dyad(index));
  }
}
