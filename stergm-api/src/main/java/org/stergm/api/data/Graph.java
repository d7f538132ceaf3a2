package org.stergm.api.data;

/**
 * A read-only view of the ties among the nodes of a {@link Shape}. Its owner may change it between
 * calls to a plugin, never during one. Without direction, the order of two nodes does not matter.
 * For speed, node numbers are not checked.
 *
 * <p>A {@link Network} is immutable. Any other graph is for the thread that it was given to, unless
 * its source says otherwise; keep or share a {@link Network#copyOf copy}.
 */
public interface Graph {
  Shape shape();

  int tieCount();

  boolean hasTie(int tail, int head);

  /** The number of ties that a node sends or receives. */
  int degree(int node, Direction direction);

  /** One of a node's neighbours, for an index below its degree. They come in no set order. */
  int neighbour(int node, Direction direction, int index);

  default int nodeCount() {
    return shape().nodeCount();
  }

  /** The number of a node's ties, sent and received. */
  default int degree(int node) {
    int sent = degree(node, Direction.OUT);
    return shape().isDirected() ? sent + degree(node, Direction.IN) : sent;
  }

  /** Whether {@code other} is a neighbour of {@code node} in a direction. */
  default boolean isNeighbour(int node, Direction direction, int other) {
    return direction == Direction.OUT ? hasTie(node, other) : hasTie(other, node);
  }

  /**
   * Counts the nodes that are neighbours of both {@code a} and {@code b}, each in its own
   * direction: {@code countShared(i, OUT, j, IN)} counts the two-paths from i to j. It is much
   * faster than a loop over neighbours.
   */
  default int countShared(int a, Direction fromA, int b, Direction fromB) {
    int count = 0;
    for (int k = degree(a, fromA) - 1; k >= 0; k--) {
      if (isNeighbour(b, fromB, neighbour(a, fromA, k))) {
        count++;
      }
    }
    return count;
  }

  /**
   * Writes the nodes that {@link #countShared} counts to the start of an array with room for them,
   * and returns their number.
   */
  default int listShared(int a, Direction fromA, int b, Direction fromB, int[] into) {
    int count = 0;
    for (int k = degree(a, fromA) - 1; k >= 0; k--) {
      int other = neighbour(a, fromA, k);
      if (isNeighbour(b, fromB, other)) {
        into[count++] = other;
      }
    }
    return count;
  }

  /** Visits each tie once. Without direction, the tail is the smaller node. */
  default void forEachTie(DyadConsumer action) {
    boolean directed = shape().isDirected();
    int tails = tieCount() == 0 ? 0 : nodeCount();
    for (int tail = 0; tail < tails; tail++) {
      for (int k = 0, degree = degree(tail, Direction.OUT); k < degree; k++) {
        int head = neighbour(tail, Direction.OUT, k);
        if (directed || tail < head) {
          action.accept(tail, head);
        }
      }
    }
  }
}
