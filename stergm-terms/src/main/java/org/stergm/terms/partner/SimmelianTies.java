package org.stergm.terms.partner;

import static org.stergm.api.data.Direction.IN;
import static org.stergm.api.data.Direction.OUT;

import java.util.List;
import org.stergm.api.data.Graph;
import org.stergm.api.term.Sink;
import org.stergm.api.term.Statistic;
import org.stergm.api.term.Tracker;
import org.stergm.terms.common.SharedNodes;
import org.stergm.terms.common.TieSum;

/** The ties in at least one triad that has all six. */
final class SimmelianTies implements Statistic {
  static final String NAME = "simmelianties";

  @Override
  public List<String> names() {
    return List.of(NAME);
  }

  @Override
  public void define(Graph graph, Sink sink) {
    Graph mutual = PartnerStatistic.reciprocated(graph);
    mutual.forEachTie((i, j) -> sink.add(0, mutual.countShared(i, OUT, j, OUT) > 0 ? 1 : 0));
  }

  @Override
  public Tracker track(Graph graph) {
    SharedNodes twoPaths = new SharedNodes(graph);
    MutualPartners partners = new MutualPartners(graph);
    return (tail, head, sink) -> {
      if (!graph.hasTie(head, tail)) {
        return;
      }
      int ownPair = 0;
      int otherPairs = 0;
      for (int k = twoPaths.find(tail, OUT, head, IN) - 1; k >= 0; k--) {
        int third = twoPaths.get(k);
        if (graph.hasTie(head, third) && graph.hasTie(third, tail)) {
          ownPair = 1;
          otherPairs += partners.count(tail, third) == 0 ? 1 : 0;
          otherPairs += partners.count(head, third) == 0 ? 1 : 0;
        }
      }
      TieSum.add(sink, 0, 2 * (ownPair + otherPairs));
    };
  }
}
