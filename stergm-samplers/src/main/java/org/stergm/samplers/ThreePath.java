package org.stergm.samplers;

import static org.stergm.api.data.Direction.OUT;

import java.util.random.RandomGenerator;
import org.stergm.api.data.Graph;

/**
 * A dyad that would close a four-cycle in a network without direction: from one neighbour of the
 * centre to a random neighbour of another. In a bipartite network no shorter cycle can close.
 */
final class ThreePath implements Closure {
  private final Graph graph;
  private int[] shared = new int[16];

  ThreePath(Graph graph) {
    this.graph = graph;
  }

  @Override
  public double candidates(int centre) {
    double degree = graph.degree(centre);
    return degree * (degree - 1);
  }

  @Override
  public long draw(int centre, RandomGenerator random) {
    int degree = graph.degree(centre);
    int first = random.nextInt(degree);
    int second = random.nextInt(degree - 1);
    int start = graph.neighbour(centre, OUT, first);
    int via = graph.neighbour(centre, OUT, second < first ? second : second + 1);
    int end = graph.neighbour(via, OUT, random.nextInt(graph.degree(via)));
    return end == centre || end == start ? NONE : graph.shape().dyad(start, end);
  }

  @Override
  public double rate(int tail, int head, double cap) {
    return rateFrom(tail, head, cap) + rateFrom(head, tail, cap);
  }

  private double rateFrom(int start, int end, double cap) {
    if (shared.length < graph.degree(end)) {
      shared = new int[2 * graph.degree(end)];
    }
    double rate = 0;
    for (int k = 0; k < graph.degree(start); k++) {
      int centre = graph.neighbour(start, OUT, k);
      int vias = centre == end ? 0 : graph.listShared(centre, OUT, end, OUT, shared);
      for (int v = 0; v < vias; v++) {
        rate += shared[v] == start ? 0 : share(centre, cap) / graph.degree(shared[v]);
      }
    }
    return rate;
  }
}
