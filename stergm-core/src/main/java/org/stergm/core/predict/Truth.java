package org.stergm.core.predict;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.stergm.api.data.Network;
import org.stergm.api.data.Shape;
import org.stergm.api.data.Wave;
import org.stergm.core.draw.Fitted;
import org.stergm.core.model.BoundTransition;
import org.stergm.core.panel.DyadSets;

/** A held-out wave on the nodes of its forecast, and which of their dyads can be scored. */
final class Truth {
  private final Shape shape;
  private final Network later;
  private final BitSet stays = new BitSet();
  private final Network unscored;

  /** Takes all the waves of the forecast's panel, of which the last was held out. */
  Truth(BoundTransition forecast, List<Wave> waves) {
    Wave start = waves.get(waves.size() - 2);
    Wave end = waves.get(waves.size() - 1);
    List<Integer> nodes = forecast.nodes();
    shape = forecast.before().shape();
    later = Fitted.restrict(end.ties(), nodes, shape);
    for (int member = 0; member < nodes.size(); member++) {
      stays.set(member, end.isPresent(nodes.get(member)));
    }
    Network unseen =
        Stream.of(start.missing(), start.structural(), end.missing(), end.structural())
            .reduce(DyadSets::union)
            .orElseThrow();
    unscored = DyadSets.where(Fitted.restrict(unseen, nodes, shape), this::bothStay);
  }

  Network later() {
    return later;
  }

  /** Whether a dyad was free and observed in both waves. */
  boolean isScored(int tail, int head) {
    return bothStay(tail, head) && !unscored.hasTie(tail, head);
  }

  long scoredCount() {
    int all = stays.cardinality();
    int first = stays.get(0, shape.firstModeCount()).cardinality();
    Shape staying =
        switch (shape.kind()) {
          case DIRECTED -> Shape.directed(all);
          case UNDIRECTED -> Shape.undirected(all);
          case BIPARTITE -> Shape.bipartite(first, all - first);
        };
    return staying.dyadCount() - unscored.tieCount();
  }

  private boolean bothStay(int tail, int head) {
    return stays.get(tail) && stays.get(head);
  }
}
