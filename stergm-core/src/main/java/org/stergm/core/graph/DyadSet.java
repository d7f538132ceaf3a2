package org.stergm.core.graph;

import java.util.Arrays;

/**
 * A set of packed dyads that is also a list: constant time to add, remove, find or index. Removal
 * moves the last dyad into the gap. Linear probing; not thread-safe while it changes.
 */
public final class DyadSet {
  /** Up to this size the table is kept emptier, for shorter probes; beyond it, smaller. */
  private static final int SMALL = 1 << 11;

  private long[] dyads;

  /** Pairs of a dyad and its index plus one, or 0 if empty: a probe touches one cache line. */
  private long[] table;

  private int size;

  public DyadSet() {
    this(0);
  }

  /** A set that holds so many dyads before it has to grow. */
  public DyadSet(int capacity) {
    dyads = new long[Integer.highestOneBit(Math.max(4, capacity)) << 1];
    table = tableFor(dyads.length);
  }

  private static long[] tableFor(int capacity) {
    return new long[(capacity <= SMALL ? 8 : 4) * capacity];
  }

  public int size() {
    return size;
  }

  public long get(int index) {
    return dyads[index];
  }

  public boolean contains(long dyad) {
    return indexOf(dyad) >= 0;
  }

  /** A dyad's index, or -1. */
  public int indexOf(long dyad) {
    return size == 0 ? -1 : (int) table[slotOf(dyad) + 1] - 1;
  }

  /**
   * Reads where a dyad would first be looked for, with no branch, so that a loop of these overlaps
   * its cache misses. Returns the index of whatever is there, or 0.
   */
  public int peek(long dyad) {
    return Math.max(0, (int) table[(home(dyad) & (table.length - 2)) + 1] - 1);
  }

  /** Adds a dyad at the end, and returns false if it was there. */
  public boolean add(long dyad) {
    if (size == dyads.length) {
      grow();
    }
    int slot = slotOf(dyad);
    if (table[slot + 1] != 0) {
      return false;
    }
    dyads[size++] = dyad;
    table[slot] = dyad;
    table[slot + 1] = size;
    return true;
  }

  /** Removes a dyad that is there, and returns the index that it had. */
  public int remove(long dyad) {
    int slot = slotOf(dyad);
    int index = (int) table[slot + 1] - 1;
    long last = dyads[--size];
    table[slotOf(last) + 1] = index + 1L;
    dyads[index] = last;
    closeGap(slot);
    return index;
  }

  public void clear() {
    if (size > 0) {
      Arrays.fill(table, 0);
      size = 0;
    }
  }

  private int slotOf(long dyad) {
    int mask = table.length - 2;
    int slot = home(dyad) & mask;
    while (table[slot + 1] != 0 && table[slot] != dyad) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  /** Shifts later entries of a run back, so that no search stops short at the emptied slot. */
  private void closeGap(int emptied) {
    int mask = table.length - 2;
    int gap = emptied;
    for (int slot = (gap + 2) & mask; table[slot + 1] != 0; slot = (slot + 2) & mask) {
      int distanceFromHome = (slot - (home(table[slot]) & mask)) & mask;
      if (distanceFromHome >= ((slot - gap) & mask)) {
        table[gap] = table[slot];
        table[gap + 1] = table[slot + 1];
        gap = slot;
      }
    }
    table[gap + 1] = 0;
  }

  private static int home(long dyad) {
    long mixed = dyad * 0x9E3779B97F4A7C15L;
    return (int) (((mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L) >>> 32);
  }

  private void grow() {
    dyads = Arrays.copyOf(dyads, 2 * size);
    table = tableFor(dyads.length);
    for (int index = 0; index < size; index++) {
      int slot = slotOf(dyads[index]);
      table[slot] = dyads[index];
      table[slot + 1] = index + 1L;
    }
  }
}
