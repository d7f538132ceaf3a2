package org.stergm.core.sim;

import java.util.Arrays;
import org.stergm.api.data.Direction;
import org.stergm.api.data.Dyads;
import org.stergm.api.data.Graph;
import org.stergm.api.data.Network;
import org.stergm.api.data.Shape;
import org.stergm.api.term.TieAges;
import org.stergm.core.graph.DyadSet;
import org.stergm.core.graph.MutableGraph;
import org.stergm.core.model.Operator;

/**
 * The ties of a running network as a list, each with the step that formed it. During a step it
 * still holds the earlier wave, and its clock is already that of the later one.
 */
final class Ties implements TieAges {
  /** The changes that are prefetched at a time: few enough to stay in the cache until used. */
  static final int BATCH = 128;

  private final Shape shape;
  private final DyadSet dyads;
  private int[] onsets;
  private int clock;

  @SuppressWarnings("unused") // Being stored keeps the compiler from dropping the loads.
  private int prefetched;

  /** Takes packed dyads, and the age that each has now. */
  Ties(Shape shape, long[] ties, int[] ages) {
    this.shape = shape;
    dyads = new DyadSet(ties.length);
    onsets = new int[Math.max(8, ties.length)];
    for (int k = 0; k < ties.length; k++) {
      dyads.add(ties[k]);
      onsets[k] = 1 - ages[k];
    }
  }

  Shape shape() {
    return shape;
  }

  int size() {
    return dyads.size();
  }

  long get(int index) {
    return dyads.get(index);
  }

  boolean contains(long dyad) {
    return dyads.contains(dyad);
  }

  int ageAt(int index) {
    return clock - onsets[index] + 1;
  }

  @Override
  public int of(int tail, int head) {
    int index = dyads.indexOf(shape.dyad(tail, head));
    return index < 0 ? 1 : ageAt(index);
  }

  /** Moves the clock, so that every tie grows older by so many steps. */
  void age(int steps) {
    clock += steps;
  }

  /**
   * Reads what a batch of changes is about to touch. In loops this tight the cache misses overlap,
   * and on a large network they are most of the cost.
   */
  void prefetch(Changes changes, int from, Graph graph) {
    int sum = 0;
    for (int k = from; k < Math.min(from + BATCH, changes.size()); k++) {
      sum +=
          graph.degree(changes.tail(k), Direction.OUT)
              + graph.degree(changes.head(k), Direction.IN);
    }
    prefetched = sum;
    prefetch(changes, from);
  }

  private void prefetch(Changes changes, int from) {
    int sum = 0;
    for (int k = from; k < Math.min(from + BATCH, changes.size()); k++) {
      int index = dyads.peek(changes.dyad(k));
      sum += onsets[index] + (int) dyads.get(index);
    }
    prefetched += sum;
  }

  void apply(Changes changes) {
    for (int k = 0; k < changes.size(); k++) {
      if (k % BATCH == 0) {
        prefetch(changes, k);
      }
      if (changes.isFormed(k)) {
        add(changes.dyad(k));
      } else {
        remove(changes.dyad(k));
      }
    }
  }

  private void add(long dyad) {
    if (size() == onsets.length) {
      onsets = Arrays.copyOf(onsets, 2 * size());
    }
    onsets[size()] = clock;
    dyads.add(dyad);
  }

  void remove(long dyad) {
    int gap = dyads.remove(dyad);
    onsets[gap] = onsets[size()];
  }

  /** A new graph of an operator's network, for a step in which nothing has changed yet. */
  MutableGraph graphOf(Operator operator) {
    int count = operator.isTied(true, true) ? size() : 0;
    MutableGraph graph = MutableGraph.forTies(shape, count);
    for (int k = 0; k < count; k++) {
      graph.add(Dyads.tail(get(k)), Dyads.head(get(k)));
    }
    return graph;
  }

  Network network() {
    Network.Builder network = Network.builder(shape);
    for (int k = 0; k < size(); k++) {
      network.add(Dyads.tail(get(k)), Dyads.head(get(k)));
    }
    return network.build();
  }
}
