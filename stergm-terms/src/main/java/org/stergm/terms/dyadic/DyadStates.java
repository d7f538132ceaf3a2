package org.stergm.terms.dyadic;

import java.util.List;
import org.stergm.api.data.DyadValues;
import org.stergm.api.data.Graph;
import org.stergm.api.term.Sink;
import org.stergm.api.term.Statistic;
import org.stergm.api.term.Tracker;
import org.stergm.terms.common.TieSum;

/**
 * With direction, {@code dyadcov}: the sums of a symmetric covariate over the pairs that are tied
 * both ways, only from the later node, and only from the earlier one. The names are ergm's.
 */
record DyadStates(String stem, DyadValues values) implements Statistic {
  private static final int MUTUAL = 0;
  private static final int UPPER = 1;
  private static final int LOWER = 2;

  @Override
  public List<String> names() {
    return List.of(stem + ".mutual", stem + ".utri", stem + ".ltri");
  }

  @Override
  public void define(Graph graph, Sink sink) {
    graph.forEachTie(
        (tail, head) -> {
          if (!graph.hasTie(head, tail)) {
            sink.add(oneWay(tail, head), value(tail, head));
          } else if (tail < head) {
            sink.add(MUTUAL, value(tail, head));
          }
        });
  }

  @Override
  public Tracker track(Graph graph) {
    return (tail, head, sink) -> {
      double value = value(tail, head);
      if (value != 0 && graph.hasTie(head, tail)) {
        sink.add(MUTUAL, value);
        sink.add(oneWay(head, tail), -value);
      } else {
        TieSum.add(sink, oneWay(tail, head), value);
      }
    };
  }

  @Override
  public boolean dependsOnNodeOrder() {
    return true;
  }

  private static int oneWay(int from, int to) {
    return from > to ? UPPER : LOWER;
  }

  private double value(int a, int b) {
    return values.get(Math.min(a, b), Math.max(a, b));
  }
}
