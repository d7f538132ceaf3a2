package org.stergm.api.data;

import java.io.Serializable;
import java.util.Arrays;

/** Sorted neighbour lists in compressed rows. With no ties it takes no memory for the nodes. */
final class Adjacency implements Serializable {
  private static final long serialVersionUID = 1;

  private final int[] starts;
  private final int[] neighbours;

  /** Lists heads under their tails if {@code forward}, and the reverse if {@code backward}. */
  Adjacency(int nodeCount, long[] sortedDyads, int count, boolean forward, boolean backward) {
    starts = new int[count == 0 ? 0 : nodeCount + 1];
    neighbours = new int[forward && backward ? 2 * count : count];
    for (int k = 0; k < count; k++) {
      starts[Dyads.tail(sortedDyads[k])] += forward ? 1 : 0;
      starts[Dyads.head(sortedDyads[k])] += backward ? 1 : 0;
    }
    for (int node = 1; node < starts.length; node++) {
      starts[node] += starts[node - 1];
    }
    // Filling each row from its end leaves it sorted, and its start in place.
    for (int k = count - 1; k >= 0; k--) {
      int tail = Dyads.tail(sortedDyads[k]);
      int head = Dyads.head(sortedDyads[k]);
      if (forward) {
        neighbours[--starts[tail]] = head;
      }
      if (backward) {
        neighbours[--starts[head]] = tail;
      }
    }
  }

  int degree(int node) {
    return starts.length == 0 ? 0 : starts[node + 1] - starts[node];
  }

  int neighbour(int node, int index) {
    return neighbours[starts[node] + index];
  }

  int position(int node, int neighbour) {
    return starts.length == 0
        ? -1
        : Arrays.binarySearch(neighbours, starts[node], starts[node + 1], neighbour);
  }

  boolean same(Adjacency other) {
    return Arrays.equals(starts, other.starts) && Arrays.equals(neighbours, other.neighbours);
  }
}
