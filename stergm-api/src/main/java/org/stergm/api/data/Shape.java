package org.stergm.api.data;

import java.io.Serializable;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a network, numbered from 0, and the dyads among them. A dyad without direction is
 * written with its smaller node as the tail; mode 1 of a bipartite network comes first. Immutable.
 */
public final class Shape implements Serializable {
  private static final long serialVersionUID = 1;

  private final Kind kind;
  private final int nodeCount;
  private final int firstModeCount;

  private Shape(Kind kind, int nodeCount, int firstModeCount) {
    if (firstModeCount < 0 || nodeCount < firstModeCount) {
      throw new IllegalArgumentException("a number of nodes cannot be negative");
    }
    this.kind = kind;
    this.nodeCount = nodeCount;
    this.firstModeCount = firstModeCount;
  }

  public static Shape directed(int nodeCount) {
    return new Shape(Kind.DIRECTED, nodeCount, nodeCount);
  }

  public static Shape undirected(int nodeCount) {
    return new Shape(Kind.UNDIRECTED, nodeCount, nodeCount);
  }

  /** Nodes of two modes, with ties only between the modes and without direction. */
  public static Shape bipartite(int firstModeCount, int secondModeCount) {
    return new Shape(Kind.BIPARTITE, firstModeCount + secondModeCount, firstModeCount);
  }

  public Kind kind() {
    return kind;
  }

  public boolean isDirected() {
    return kind == Kind.DIRECTED;
  }

  public int nodeCount() {
    return nodeCount;
  }

  /** The number of nodes in mode 1, which is all of them unless the network is bipartite. */
  public int firstModeCount() {
    return firstModeCount;
  }

  /** The number of pairs that can be tied, ordered if the network is directed. */
  public long dyadCount() {
    long n = nodeCount;
    return switch (kind) {
      case DIRECTED -> n * (n - 1);
      case UNDIRECTED -> n * (n - 1) / 2;
      case BIPARTITE -> firstModeCount * (n - firstModeCount);
    };
  }

  /** Whether two nodes, in either order, can be tied. */
  public boolean allows(int tail, int head) {
    return tail != head
        && Math.min(tail, head) >= 0
        && Math.max(tail, head) < nodeCount
        && (kind != Kind.BIPARTITE || (tail < firstModeCount) != (head < firstModeCount));
  }

  /** The dyad of two nodes, packed as {@link Dyads} describes, with its ends in the right order. */
  public long dyad(int tail, int head) {
    return tail < head || isDirected() ? Dyads.pack(tail, head) : Dyads.pack(head, tail);
  }

  /** Visits every dyad, in order of tail and then head. Takes time in the square of the nodes. */
  public void forEachDyad(DyadConsumer action) {
    for (int tail = 0; tail < firstModeCount; tail++) {
      int first = isDirected() ? 0 : kind == Kind.BIPARTITE ? firstModeCount : tail + 1;
      for (int head = first; head < nodeCount; head++) {
        if (head != tail) {
          action.accept(tail, head);
        }
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape shape
        && kind == shape.kind
        && nodeCount == shape.nodeCount
        && firstModeCount == shape.firstModeCount;
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind.name(), nodeCount, firstModeCount);
  }

  @Override
  public String toString() {
    return nodeCount + " nodes, " + kind.name().toLowerCase(Locale.ROOT);
  }
}
