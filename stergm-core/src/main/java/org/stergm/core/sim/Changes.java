package org.stergm.core.sim;

import java.util.Arrays;
import org.stergm.api.data.Direction;
import org.stergm.api.data.Dyads;
import org.stergm.api.data.Graph;

/** Ties that formed or dissolved, in the order in which they did. */
final class Changes {
  /** The changes that are prefetched at a time: few enough to stay in the cache until used. */
  static final int BATCH = 128;

  /** A dissolved tie is stored as its complement, which is negative. */
  private long[] entries = new long[16];

  private int[] places = new int[entries.length];
  private int size;
  private int formedCount;

  @SuppressWarnings("unused") // Being stored keeps the compiler from dropping the loads.
  private int prefetched;

  void add(long dyad, boolean formed) {
    add(dyad, formed, 0);
  }

  /** Adds a tie that dissolved, with where it may stand among the {@link Ties}. */
  void addDissolved(long tie, int place) {
    add(tie, false, place);
  }

  private void add(long dyad, boolean formed, int place) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
      places = Arrays.copyOf(places, 2 * size);
    }
    places[size] = place;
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

  /** A guess at where a dissolved tie stands among the {@link Ties}. */
  int place(int index) {
    return places[index];
  }

  int tail(int index) {
    return Dyads.tail(dyad(index));
  }

  int head(int index) {
    return Dyads.head(dyad(index));
  }

  /**
   * Reads the nodes that a batch of changes is about to touch. In a loop this tight the cache
   * misses overlap, and on a large network they are most of the cost.
   */
  void prefetch(int from, Graph graph) {
    int sum = 0;
    for (int k = from; k < Math.min(from + BATCH, size); k++) {
      sum += graph.degree(tail(k), Direction.OUT) + graph.degree(head(k), Direction.IN);
    }
    prefetched = sum;
  }
}
