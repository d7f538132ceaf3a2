package org.stergm.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.stergm.api.data.Dyads;
import org.stergm.api.data.Network;
import org.stergm.api.term.Tracker;
import org.stergm.core.compose.Toggles;
import org.stergm.core.graph.MutableGraph;
import org.stergm.core.panel.Outcome;

/**
 * Looks for values of the unobserved dyads of a transition that break no constraint: by steps that
 * lower the count of violations, and where there are none, by steps that keep it. The search is
 * local and the same on every run. For one use, on one thread.
 */
final class Refilling {
  private static final int SWEEPS = 200;
  private static final double SIDEWAYS_CHANCE = 0.3;

  private final Outcome original;
  private final MutableGraph before;
  private final MutableGraph after;
  private final List<Watch> watches = new ArrayList<>();
  private final long[] open;
  private double total;

  /** A constraint with its own network. */
  private record Watch(Operator operator, MutableGraph graph, Tracker tracker) {}

  Refilling(Outcome outcome, List<BoundTerm> terms) {
    original = outcome;
    before = MutableGraph.copyOf(outcome.before());
    after = MutableGraph.copyOf(outcome.after());
    for (BoundTerm term : terms) {
      if (term.restriction().isPresent()) {
        MutableGraph graph = MutableGraph.copyOf(term.operator().apply(before, after));
        watches.add(new Watch(term.operator(), graph, term.statistic().track(graph)));
        total += violations(term, outcome);
      }
    }
    LongStream.Builder dyads = LongStream.builder();
    outcome.unobserved().forEachTie((tail, head) -> dyads.add(Dyads.pack(tail, head)));
    open = dyads.build().toArray();
  }

  static double violations(BoundTerm constraint, Outcome outcome) {
    return constraint.valuesOn(constraint.operator().apply(outcome.before(), outcome.after()))[0];
  }

  /** The best filling that was found, which may still break a constraint. */
  Outcome search() {
    RandomGenerator random = new SplittableRandom(open.length);
    boolean stalled = false;
    for (int sweep = 0; sweep < SWEEPS && total > 0; sweep++) {
      double start = total;
      for (int k = 0; k < open.length && total > 0; k++) {
        tryFlip(open[k], stalled && random.nextDouble() < SIDEWAYS_CHANCE);
      }
      stalled = total == start;
    }
    // Whatever was changed for nothing goes back to the value that it started from.
    for (long dyad : open) {
      int tail = Dyads.tail(dyad);
      int head = Dyads.head(dyad);
      if (after.hasTie(tail, head) != original.after().hasTie(tail, head)) {
        tryFlip(dyad, true);
      }
    }
    return new Outcome(
        Network.copyOf(before),
        Network.copyOf(after),
        original.unobserved(),
        original.unknownStart(),
        original.structural());
  }

  private void tryFlip(long dyad, boolean evenIfNoBetter) {
    double start = total;
    flip(Dyads.tail(dyad), Dyads.head(dyad));
    if (total > start || (total == start && !evenIfNoBetter)) {
      flip(Dyads.tail(dyad), Dyads.head(dyad));
    }
  }

  private void flip(int tail, int head) {
    toggle(after, tail, head);
    if (original.unknownStart().hasTie(tail, head)) {
      toggle(before, tail, head);
    }
    for (Watch watch : watches) {
      boolean tied = watch.operator().isTied(before.hasTie(tail, head), after.hasTie(tail, head));
      if (tied != watch.graph().hasTie(tail, head)) {
        Toggles.toggle(watch.graph(), watch.tracker(), tail, head, (k, amount) -> total += amount);
      }
    }
  }

  private static void toggle(MutableGraph graph, int tail, int head) {
    if (graph.hasTie(tail, head)) {
      graph.remove(tail, head);
    } else {
      graph.add(tail, head);
    }
  }
}
