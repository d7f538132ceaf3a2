package org.stergm.samplers;

import java.util.random.RandomGenerator;
import org.stergm.api.data.Direction;
import org.stergm.api.data.Dyads;
import org.stergm.api.data.Graph;

/** The reverse of a tie, centred on that tie's sender. */
final class Reciprocation implements Closure {
  private final Graph graph;

  Reciprocation(Graph graph) {
    this.graph = graph;
  }

  @Override
  public double candidates(int centre) {
    return graph.degree(centre, Direction.OUT);
  }

  @Override
  public long draw(int centre, RandomGenerator random) {
    int index = random.nextInt(graph.degree(centre, Direction.OUT));
    return Dyads.pack(graph.neighbour(centre, Direction.OUT, index), centre);
  }

  @Override
  public double rate(int tail, int head, double cap) {
    return graph.hasTie(head, tail) ? share(head, cap) : 0;
  }
}
