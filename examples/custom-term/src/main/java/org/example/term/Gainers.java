package org.example.term;

import java.util.stream.IntStream;
import org.stergm.api.data.Direction;
import org.stergm.api.data.Graph;
import org.stergm.api.data.Kind;
import org.stergm.api.term.Arguments;
import org.stergm.api.term.Signature;
import org.stergm.api.term.Statistic;
import org.stergm.api.term.Term;
import org.stergm.api.term.Transition;

/** Counts the nodes that name at least d others whom they did not name in the wave before. */
public final class Gainers implements Term {
  @Override
  public Signature signature() {
    return Signature.builder("gainers", "Nodes that send at least d new ties.")
        .kinds(Kind.DIRECTED)
        .optional("d", "1", "How many new ties make a node count.")
        .meaning("More nodes gain d ties or more.", "None: no tie that persists is new.")
        .example("gainers")
        .example("gainers(2)")
        .build();
  }

  @Override
  public Statistic bind(Arguments arguments, Transition transition) {
    int d = arguments.integer("d");
    if (d < 1) {
      throw arguments.error("d", "d must be 1 or more");
    }
    Graph before = transition.past(1);
    return Statistic.of(
        "gainers" + d,
        graph ->
            IntStream.range(0, graph.nodeCount())
                .filter(node -> gained(graph, before, node) >= d)
                .count(),
        (graph, tail, head) ->
            !before.hasTie(tail, head) && gained(graph, before, tail) == d - 1 ? 1 : 0);
  }

  private static int gained(Graph graph, Graph before, int node) {
    int count = 0;
    for (int k = 0; k < graph.degree(node, Direction.OUT); k++) {
      count += before.hasTie(node, graph.neighbour(node, Direction.OUT, k)) ? 0 : 1;
    }
    return count;
  }
}
