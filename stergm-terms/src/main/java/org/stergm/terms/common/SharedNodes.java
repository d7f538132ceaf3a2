package org.stergm.terms.common;

import org.stergm.api.data.Direction;
import org.stergm.api.data.Graph;

/** A list of the neighbours that two nodes share, reused from call to call. Not thread-safe. */
public final class SharedNodes {
  /** Up to this many nodes, room for all costs less than looking at the degrees. */
  private static final int SMALL = 256;

  private final Graph graph;
  private final boolean holdsAll;
  private int[] nodes;

  public SharedNodes(Graph graph) {
    this.graph = graph;
    holdsAll = graph.nodeCount() <= SMALL;
    nodes = new int[Math.min(graph.nodeCount(), SMALL)];
  }

  /** Lists the nodes as {@link Graph#listShared} does, and returns their number. */
  public int find(int a, Direction fromA, int b, Direction fromB) {
    if (!holdsAll && graph.degree(a, fromA) > nodes.length) {
      nodes = new int[2 * graph.degree(a, fromA)];
    }
    return graph.listShared(a, fromA, b, fromB, nodes);
  }

  public int get(int index) {
    return nodes[index];
  }
}
