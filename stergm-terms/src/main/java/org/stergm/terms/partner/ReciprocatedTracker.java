package org.stergm.terms.partner;

import static org.stergm.api.data.Direction.IN;
import static org.stergm.api.data.Direction.OUT;

import org.stergm.api.data.Graph;
import org.stergm.api.term.Sink;
import org.stergm.terms.common.SharedNodes;
import org.stergm.terms.tally.Tally;

/** Follows partners on reciprocated two-paths, which only a tie that returns another can add. */
final class ReciprocatedTracker extends PartnerTracker {
  private final Pairs pairs;
  private final SharedNodes mutual;
  private final SharedNodes twoPaths;

  ReciprocatedTracker(Graph graph, Pairs pairs, Tally tally) {
    super(graph, tally);
    this.pairs = pairs;
    mutual = new SharedNodes(graph);
    twoPaths = new SharedNodes(graph);
  }

  @Override
  public void change(int tail, int head, Sink sink) {
    double amount =
        pairs == Pairs.ALL ? 0 : join(partners(tail, head), pairs == Pairs.TIED ? 1 : -1, sink);
    if (graph.hasTie(head, tail)) {
      amount += gainThrough(tail, head, sink) + gainThrough(head, tail, sink);
    }
    report(amount, sink);
  }

  /** The pairs of a node, in either order, that gain a given partner. */
  private double gainThrough(int node, int partner, Sink sink) {
    double amount = 0;
    for (int k = mutual.find(partner, OUT, partner, IN) - 1; k >= 0; k--) {
      int other = mutual.get(k);
      if (pairs.include(graph, node, other)) {
        amount += gain(partners(node, other), sink);
      }
      if (pairs.include(graph, other, node)) {
        amount += gain(partners(node, other), sink);
      }
    }
    return amount;
  }

  private int partners(int i, int j) {
    int count = 0;
    for (int k = twoPaths.find(i, OUT, j, IN) - 1; k >= 0; k--) {
      int partner = twoPaths.get(k);
      count += graph.hasTie(j, partner) && graph.hasTie(partner, i) ? 1 : 0;
    }
    return count;
  }
}
