package org.stergm.core.graph;

import java.util.Arrays;

/**
 * A set of packed dyads that is also a list: constant time to add, remove, find or index. Removal
 * moves the last dyad into the gap. Linear probing; not thread-safe while it changes.
 */
public final class DyadSet {
  private long[] dyads;

  /** For each slot, an index into {@code dyads} plus one, or 0 if the slot is empty. */
  private int[] slots;

  private int size;

  public DyadSet() {
    this(0);
  }

  /** A set that holds so many dyads before it has to grow. */
  public DyadSet(int capacity) {
    dyads = new long[Integer.highestOneBit(Math.max(4, capacity)) << 1];
    slots = new int[4 * dyads.length];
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
    return size == 0 ? -1 : slots[slotOf(dyad)] - 1;
  }

  /** Adds a dyad at the end, and returns false if it was there. */
  public boolean add(long dyad) {
    if (size == dyads.length) {
      grow();
    }
    int slot = slotOf(dyad);
    if (slots[slot] != 0) {
      return false;
    }
    dyads[size++] = dyad;
    slots[slot] = size;
    return true;
  }

  /** Removes a dyad that is there, and returns the index that it had. */
  public int remove(long dyad) {
    int slot = slotOf(dyad);
    int index = slots[slot] - 1;
    long last = dyads[--size];
    slots[slotOf(last)] = index + 1;
    dyads[index] = last;
    closeGap(slot);
    return index;
  }

  public void clear() {
    Arrays.fill(slots, 0);
    size = 0;
  }

  private int slotOf(long dyad) {
    int mask = slots.length - 1;
    int slot = home(dyad) & mask;
    while (slots[slot] != 0 && dyads[slots[slot] - 1] != dyad) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /** Shifts later entries of a run back, so that no search stops short at the emptied slot. */
  private void closeGap(int emptied) {
    int mask = slots.length - 1;
    int gap = emptied;
    for (int slot = (gap + 1) & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
      int distanceFromHome = (slot - home(dyads[slots[slot] - 1])) & mask;
      if (distanceFromHome >= ((slot - gap) & mask)) {
        slots[gap] = slots[slot];
        gap = slot;
      }
    }
    slots[gap] = 0;
  }

  private static int home(long dyad) {
    long mixed = dyad * 0x9E3779B97F4A7C15L;
    return (int) (((mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L) >>> 32);
  }

  private void grow() {
    dyads = Arrays.copyOf(dyads, 2 * size);
    slots = new int[4 * dyads.length];
    for (int index = 0; index < size; index++) {
      slots[slotOf(dyads[index])] = index + 1;
    }
  }
}
