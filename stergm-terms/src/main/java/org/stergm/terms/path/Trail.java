package org.stergm.terms.path;

import static org.stergm.api.data.Direction.IN;
import static org.stergm.api.data.Direction.OUT;

import org.stergm.api.data.Direction;
import org.stergm.api.data.Graph;

/**
 * A trail of three distinct ties, named by which way each points when the middle one points right.
 * Without direction, {@link #LRL} counts them all.
 */
enum Trail {
  RRR(IN, OUT),
  RRL(IN, IN),
  LRR(OUT, OUT),
  LRL(OUT, IN);

  /** The direction of the first tie at the middle one's tail. */
  private final Direction left;

  /** The direction of the last tie at the middle one's head. */
  private final Direction right;

  Trail(Direction left, Direction right) {
    this.left = left;
    this.right = right;
  }

  /** The definition: the trails that have a given tie of the graph in the middle. */
  double through(Graph graph, int tail, int head) {
    return (double) firstTies(graph, tail) * lastTies(graph, head) - repeats(graph, tail, head);
  }

  /** The change statistic: the trails with the new tie in the middle, first, or last. */
  double onAdding(Graph graph, int tail, int head) {
    double count =
        (double) graph.degree(tail, left) * graph.degree(head, right) - repeats(graph, tail, head);
    int middleTail = left == OUT ? tail : head;
    for (int k = graph.degree(middleTail, OUT) - 1; k >= 0; k--) {
      count += lastTies(graph, graph.neighbour(middleTail, OUT, k));
    }
    int middleHead = right == OUT ? tail : head;
    for (int k = graph.degree(middleHead, IN) - 1; k >= 0; k--) {
      count += firstTies(graph, graph.neighbour(middleHead, IN, k));
    }
    return count;
  }

  private int firstTies(Graph graph, int middleTail) {
    return graph.degree(middleTail, left) - (left == OUT ? 1 : 0);
  }

  private int lastTies(Graph graph, int middleHead) {
    return graph.degree(middleHead, right) - (right == IN ? 1 : 0);
  }

  /** The reverse of the middle tie cannot be both the first and the last. */
  private int repeats(Graph graph, int tail, int head) {
    return this == RRR && graph.hasTie(head, tail) ? 1 : 0;
  }
}
