package org.stergm.samplers;

import java.util.random.RandomGenerator;
import org.stergm.api.data.Direction;
import org.stergm.api.data.Graph;

/** A dyad between two neighbours of the centre, whatever the directions of its ties to them. */
final class TwoPath implements Closure {
  private static final Direction[] DIRECTIONS = Direction.values();

  private final Graph graph;
  private final boolean directed;
  private int[] shared = new int[16];

  TwoPath(Graph graph) {
    this.graph = graph;
    directed = graph.shape().isDirected();
  }

  /** Ordered pairs of the centre's ties. */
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
    int tail = neighbour(centre, first);
    int head = neighbour(centre, second < first ? second : second + 1);
    return tail == head ? NONE : graph.shape().dyad(tail, head);
  }

  private int neighbour(int node, int index) {
    int sent = graph.degree(node, Direction.OUT);
    return index < sent
        ? graph.neighbour(node, Direction.OUT, index)
        : graph.neighbour(node, Direction.IN, index - sent);
  }

  @Override
  public double rate(int tail, int head, double cap) {
    if (shared.length < graph.degree(tail)) {
      shared = new int[2 * graph.degree(tail)];
    }
    if (!directed) {
      return 2 * rateThrough(tail, Direction.OUT, head, Direction.OUT, cap);
    }
    double rate = 0;
    for (Direction fromTail : DIRECTIONS) {
      for (Direction fromHead : DIRECTIONS) {
        rate += rateThrough(tail, fromTail, head, fromHead, cap);
      }
    }
    return rate;
  }

  private double rateThrough(
      int tail, Direction fromTail, int head, Direction fromHead, double cap) {
    double rate = 0;
    int count = graph.listShared(tail, fromTail, head, fromHead, shared);
    for (int k = 0; k < count; k++) {
      rate += share(shared[k], cap);
    }
    return rate;
  }
}
