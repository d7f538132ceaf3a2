package org.stergm.samplers;

import java.util.random.RandomGenerator;
import org.stergm.api.data.Dyads;
import org.stergm.api.data.Graph;
import org.stergm.api.sample.FreeDyads;
import org.stergm.api.sample.State;

/** A {@link Thinning thinned} pass over the listed dyads, each with its own chance of a visit. */
final class ListedSweep {
  /** How far a dyad's probability may rise, as its neighbours change, before its update slows. */
  private static final double HEADROOM = 2.5;

  private final State state;
  private final RandomGenerator random;
  private double[] chances = new double[0];
  private double floor;

  ListedSweep(State state, RandomGenerator random) {
    this.state = state;
    this.random = random;
  }

  /** Sets the chances from the present odds, and none far below the average. */
  void adapt() {
    FreeDyads free = state.free();
    if (chances.length != free.listedCount()) {
      chances = new double[free.listedCount()];
    }
    double total = 0;
    for (int index = 0; index < chances.length; index++) {
      chances[index] = Thinning.logistic(state.logOdds(free.listed(index)));
      total += chances[index];
    }
    floor = (total + 1) / chances.length;
    for (int index = 0; index < chances.length; index++) {
      // A dyad that a constraint blocks just now must be ready for when it does not.
      double folded =
          chances[index] == 0 ? state.foldedLogOdds(free.listed(index)) : -Double.MAX_VALUE;
      double expected = Math.max(chances[index], Thinning.logistic(folded));
      chances[index] = Math.min(1, HEADROOM * expected + floor);
    }
  }

  /** The chance of a dyad whose odds were low when the chances were set. */
  double floor() {
    return floor;
  }

  void sweep() {
    FreeDyads free = state.free();
    Graph graph = state.graph();
    for (int index = 0; index < chances.length; index++) {
      long dyad = free.listed(index);
      double chance = chances[index];
      if (graph.hasTie(Dyads.tail(dyad), Dyads.head(dyad))) {
        state.update(dyad, Thinning.survivalThreshold(chance, random));
      } else if (random.nextDouble() < chance) {
        state.update(dyad, Thinning.birthThreshold(chance, random));
      }
    }
  }
}
