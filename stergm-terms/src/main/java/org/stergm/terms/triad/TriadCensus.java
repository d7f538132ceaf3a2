package org.stergm.terms.triad;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.stergm.api.data.Graph;
import org.stergm.api.data.Shape;
import org.stergm.api.term.Sink;
import org.stergm.api.term.Statistic;
import org.stergm.api.term.Tracker;
import org.stergm.terms.common.Contacts;
import org.stergm.terms.common.TieSum;

/**
 * The core of the terms that count triads by type. Only the connected triads are visited; the
 * others follow by subtraction.
 */
final class TriadCensus implements Statistic {
  private final List<String> names;
  private final int[] statistics;

  /** Counts each type in the statistic that a function gives it, or not at all for -1. */
  TriadCensus(List<String> names, ToIntFunction<Triad> statistic) {
    this.names = names;
    statistics = Arrays.stream(Triad.values()).mapToInt(statistic).toArray();
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public void define(Graph graph, Sink sink) {
    long[] connected = new long[statistics.length];
    for (int centre = 0; centre < graph.nodeCount(); centre++) {
      countAround(graph, centre, connected);
    }
    long[] dyads = new long[Triad.MUTUAL + 1];
    graph.forEachTie((tail, head) -> dyads[Triad.state(graph, tail, head)]++);
    // Each tied dyad is in n − 2 triads, and is alone in those that are not connected.
    long thirds = graph.nodeCount() - 2L;
    long loneAsymmetric = thirds * dyads[Triad.FORWARD];
    long loneMutual = thirds * (dyads[Triad.MUTUAL] / (graph.shape().isDirected() ? 2 : 1));
    long allConnected = 0;
    for (Triad type : Triad.values()) {
      long count = connected[type.index()];
      add(type, (double) count, sink);
      allConnected += count;
      loneAsymmetric -= count * type.asymmetricDyads();
      loneMutual -= count * type.mutualDyads();
    }
    add(Triad.T012, (double) loneAsymmetric, sink);
    add(Triad.T102, (double) loneMutual, sink);
    double all = (double) Shape.undirected(graph.nodeCount()).dyadCount() * (double) thirds / 3;
    add(Triad.T003, all - (double) (allConnected + loneAsymmetric + loneMutual), sink);
  }

  /** Counts the open triads around a node, and the closed ones of which it is the smallest. */
  private static void countAround(Graph graph, int centre, long[] counts) {
    for (int first = Contacts.slots(graph, centre) - 1; first > 0; first--) {
      int a = Contacts.at(graph, centre, first);
      for (int second = 0; a != Contacts.REPEAT && second < first; second++) {
        int b = Contacts.at(graph, centre, second);
        if (b != Contacts.REPEAT && (centre < Math.min(a, b) || !Contacts.are(graph, a, b))) {
          counts[Triad.of(graph, centre, a, b).index()]++;
        }
      }
    }
  }

  @Override
  public Tracker track(Graph graph) {
    return (tail, head, sink) -> change(graph, tail, head, sink);
  }

  private void change(Graph graph, int tail, int head, Sink sink) {
    int before = Triad.state(graph, tail, head);
    int after = graph.shape().isDirected() ? before | Triad.FORWARD : Triad.MUTUAL;
    int strangers = graph.nodeCount() - 2;
    for (int slot = Contacts.slots(graph, tail) - 1; slot >= 0; slot--) {
      int third = Contacts.at(graph, tail, slot);
      if (third != Contacts.REPEAT && third != head) {
        move(
            before,
            after,
            Triad.state(graph, tail, third),
            Triad.state(graph, head, third),
            1,
            sink);
        strangers--;
      }
    }
    for (int slot = Contacts.slots(graph, head) - 1; slot >= 0; slot--) {
      int third = Contacts.at(graph, head, slot);
      if (third != Contacts.REPEAT && third != tail && !Contacts.are(graph, tail, third)) {
        move(before, after, 0, Triad.state(graph, head, third), 1, sink);
        strangers--;
      }
    }
    move(before, after, 0, 0, strangers, sink);
  }

  /** Moves triads from one type to another as the state of their first dyad changes. */
  private void move(int before, int after, int second, int third, int triads, Sink sink) {
    add(Triad.of(before, second, third), -triads, sink);
    add(Triad.of(after, second, third), triads, sink);
  }

  private void add(Triad type, double count, Sink sink) {
    TieSum.add(sink, statistics[type.index()], count);
  }
}
