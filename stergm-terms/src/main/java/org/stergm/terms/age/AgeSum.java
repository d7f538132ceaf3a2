package org.stergm.terms.age;

import java.util.List;
import java.util.Optional;
import org.stergm.api.data.Graph;
import org.stergm.api.term.AgeForm;
import org.stergm.api.term.DyadPattern;
import org.stergm.api.term.DyadStatistic;
import org.stergm.api.term.Sink;
import org.stergm.api.term.TieAges;
import org.stergm.api.term.Tracker;
import org.stergm.terms.common.TieSum;

/** The sum over ties of age times a weight. A step of the clock adds the sum of the weights. */
record AgeSum(String name, DyadPattern pattern, TieSum.Amount weight, TieAges ages)
    implements DyadStatistic {

  @Override
  public List<String> names() {
    return List.of(name);
  }

  @Override
  public void value(int tail, int head, Sink sink) {
    TieSum.add(sink, 0, weight.of(tail, head) * ages.of(tail, head));
  }

  @Override
  public Optional<AgeForm> ageForm() {
    return Optional.of(() -> TieSum.of(name, pattern, weight));
  }

  @Override
  public Tracker track(Graph graph) {
    return new Weights(graph);
  }

  private final class Weights implements Tracker.Caching, Tracker.Ageing {
    private double total;

    Weights(Graph graph) {
      graph.forEachTie(this::added);
    }

    @Override
    public void change(int tail, int head, Sink sink) {
      value(tail, head, sink);
    }

    @Override
    public void added(int tail, int head) {
      total += weight.of(tail, head);
    }

    @Override
    public void removed(int tail, int head) {
      total -= weight.of(tail, head);
    }

    @Override
    public void aged(Sink sink) {
      sink.add(0, total);
    }
  }
}
