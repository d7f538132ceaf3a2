package org.stergm.core.graph;

import java.util.Arrays;

/**
 * Unordered neighbour lists in one array. A node's degree and first neighbours share a small slot,
 * so a typical look-up in a sparse network touches one cache line; a longer list moves to an array
 * of its own.
 */
final class NeighbourLists {
  private static final int[] NONE = {};

  private final int slotShift;
  private final int inlineLimit;
  private final int[] slots;
  private final int[][] overflow;

  NeighbourLists(int nodeCount) {
    slotShift = nodeCount <= 4096 ? 4 : nodeCount <= 32_768 ? 3 : 2;
    inlineLimit = (1 << slotShift) - 1;
    slots = new int[nodeCount << slotShift];
    overflow = new int[nodeCount][];
    Arrays.fill(overflow, NONE);
  }

  int degree(int node) {
    return slots[node << slotShift];
  }

  int get(int node, int index) {
    return index < inlineLimit
        ? slots[(node << slotShift) + 1 + index]
        : overflow[node][index - inlineLimit];
  }

  /** The index of a neighbour, or -1. */
  int indexOf(int node, int neighbour) {
    for (int index = degree(node) - 1; index >= 0; index--) {
      if (get(node, index) == neighbour) {
        return index;
      }
    }
    return -1;
  }

  void add(int node, int neighbour) {
    int index = slots[node << slotShift]++;
    if (index >= inlineLimit && index - inlineLimit == overflow[node].length) {
      overflow[node] = Arrays.copyOf(overflow[node], 2 * overflow[node].length + 4);
    }
    set(node, index, neighbour);
  }

  void remove(int node, int neighbour) {
    int index = indexOf(node, neighbour);
    set(node, index, get(node, --slots[node << slotShift]));
  }

  private void set(int node, int index, int neighbour) {
    if (index < inlineLimit) {
      slots[(node << slotShift) + 1 + index] = neighbour;
    } else {
      overflow[node][index - inlineLimit] = neighbour;
    }
  }
}
