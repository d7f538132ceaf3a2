package org.stergm.terms.partner;

import static org.stergm.api.data.Direction.IN;
import static org.stergm.api.data.Direction.OUT;

import org.stergm.api.data.Graph;
import org.stergm.terms.common.SharedNodes;

/** Counts the nodes that are tied both ways to both of two nodes. Not thread-safe. */
final class MutualPartners {
  private final Graph graph;
  private final SharedNodes twoPaths;

  MutualPartners(Graph graph) {
    this.graph = graph;
    twoPaths = new SharedNodes(graph);
  }

  int count(int i, int j) {
    int count = 0;
    for (int k = twoPaths.find(i, OUT, j, IN) - 1; k >= 0; k--) {
      int partner = twoPaths.get(k);
      count += graph.hasTie(j, partner) && graph.hasTie(partner, i) ? 1 : 0;
    }
    return count;
  }
}
