package org.stergm.core.laws;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stergm.api.data.Direction;
import org.stergm.api.data.Dyads;
import org.stergm.api.data.Graph;
import org.stergm.api.data.Kind;
import org.stergm.api.data.Network;
import org.stergm.api.data.Shape;
import org.stergm.api.term.DyadPattern;
import org.stergm.api.term.DyadStatistic;
import org.stergm.api.term.Tracker;
import org.stergm.core.graph.MutableGraph;
import org.stergm.core.laws.Specimen.Layer;

/** The promises of a {@link DyadStatistic} and its {@link DyadPattern}. */
final class DyadLaws {
  private final Trial trial;
  private final DyadStatistic statistic;
  private final DyadPattern pattern;
  private final Shape shape;

  DyadLaws(Trial trial, DyadStatistic statistic) {
    this.trial = trial;
    this.statistic = statistic;
    DyadPattern promised = statistic.pattern();
    for (Graph dyads : trial.impliedExceptions()) {
      promised = promised.except(dyads);
    }
    pattern = promised;
    shape = trial.specimen.shape();
  }

  void check() {
    checkIndependence();
    if (!pattern.isArbitrary()) {
      checkClasses();
      for (int node = 0; pattern.isMonotone() && node < shape.nodeCount(); node++) {
        checkMonotone(node, Direction.OUT);
        checkMonotone(node, Direction.IN);
      }
    }
  }

  private void checkIndependence() {
    MutableGraph graph = trial.storages().get(0);
    trial.requireChange(
        Law.INDEPENDENCE,
        trial.define(Network.empty(shape)),
        trial.define(graph),
        trial.collect(sink -> graph.forEachTie((tail, head) -> statistic.value(tail, head, sink))),
        () -> "the ties change %s by %s by definition, and their values add up to %s");
    Tracker tracker = statistic.track(graph);
    for (long dyad : trial.specimen.dyads(Layer.TOGGLES)) {
      if (!graph.hasTie(Dyads.tail(dyad), Dyads.head(dyad))) {
        trial.requireSame(
            Law.INDEPENDENCE,
            value(dyad),
            trial.change(tracker, dyad),
            () -> "for %s, " + trial.specimen.name(dyad) + " has the value %s, and the change %s");
      }
    }
  }

  private void checkClasses() {
    Map<List<List<Double>>, Long> firstOfClass = new HashMap<>();
    shape.forEachDyad(
        (tail, head) -> {
          if (!isException(tail, head)) {
            long dyad = Dyads.pack(tail, head);
            long first =
                firstOfClass.computeIfAbsent(List.of(keys(tail, 0), keys(head, 0)), k -> dyad);
            if (shape.kind() == Kind.UNDIRECTED) {
              firstOfClass.putIfAbsent(List.of(keys(head, 0), keys(tail, 0)), dyad);
            }
            trial.requireSame(
                Law.CLASSES,
                value(first),
                value(dyad),
                () ->
                    "%s has the value %s on "
                        + trial.specimen.name(first)
                        + " and %s on "
                        + trial.specimen.name(dyad)
                        + ", whose nodes have the same keys");
          }
        });
  }

  /** Holds one end, and moves the other through the nodes that differ only in their first key. */
  private void checkMonotone(int held, Direction direction) {
    Map<List<Double>, List<Integer>> groups = new LinkedHashMap<>();
    for (int node = 0; node < shape.nodeCount(); node++) {
      long dyad = dyad(held, direction, node);
      boolean counts =
          node == held
              ? shape.kind() != Kind.BIPARTITE
              : shape.allows(held, node) && !isException(Dyads.tail(dyad), Dyads.head(dyad));
      if (counts) {
        groups.computeIfAbsent(keys(node, 1), k -> new ArrayList<>()).add(node);
      }
    }
    double own = pattern.key(0, held);
    for (List<Integer> group : groups.values()) {
      group.sort(Comparator.comparingDouble(node -> pattern.key(0, node)));
      for (int side : new int[] {-1, 1}) {
        requireMonotone(
            group.stream()
                .filter(node -> side * (pattern.key(0, node) - own) >= 0)
                .map(node -> dyad(held, direction, node))
                .toList());
      }
    }
  }

  private void requireMonotone(List<Long> dyads) {
    List<double[]> values = dyads.stream().map(this::value).toList();
    for (int index = 0; index < statistic.names().size(); index++) {
      double trend = 0;
      for (int k = 1; k < values.size(); k++) {
        double from = values.get(k - 1)[index];
        double to = values.get(k)[index];
        double step = Trial.isClose(from, to, 0) ? trend : Math.signum(to - from);
        if (step * trend < 0) {
          throw new Breach(
              Law.MONOTONE,
              trial.name(index)
                  + " both rises and falls along the dyads "
                  + dyads.subList(0, k + 1).stream().map(trial.specimen::name).toList());
        }
        trend = step;
      }
    }
  }

  private long dyad(int held, Direction direction, int other) {
    return direction == Direction.OUT ? shape.dyad(held, other) : shape.dyad(other, held);
  }

  private boolean isException(int tail, int head) {
    return pattern.exceptions().stream().anyMatch(dyads -> dyads.hasTie(tail, head));
  }

  private List<Double> keys(int node, int from) {
    return IntStream.range(from, pattern.keyCount())
        .mapToObj(key -> pattern.key(key, node) + 0.0)
        .toList();
  }

  private double[] value(long dyad) {
    return trial.change(statistic::value, dyad);
  }
}
