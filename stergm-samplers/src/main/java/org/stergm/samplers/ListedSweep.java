package org.stergm.samplers;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.stergm.api.sample.FreeDyads;
import org.stergm.api.sample.State;

/**
 * A {@link Thinning thinned} pass over the listed dyads, each with its own chance of a visit.
 * Passing over a dyad costs one subtraction: its hazard, from an exponential draw that runs out at
 * the next dyad to visit.
 */
final class ListedSweep {
  /** How far a dyad's probability may rise, as its neighbours change, before its update slows. */
  private static final double HEADROOM = 2;

  private final State state;
  private final Thinning thinning;
  private final RandomGenerator random;
  private double[] chances = new double[0];
  private double[] hazards = new double[0];
  private boolean[] isTied = new boolean[0];
  private double floor;

  ListedSweep(State state, Thinning thinning, RandomGenerator random) {
    this.state = state;
    this.thinning = thinning;
    this.random = random;
  }

  void adapt() {
    FreeDyads free = state.free();
    if (chances.length != free.listedCount()) {
      chances = new double[free.listedCount()];
      hazards = new double[chances.length];
      isTied = new boolean[chances.length];
    }
    if (state.isShortChain()) {
      visitAll();
    } else {
      followOdds();
    }
  }

  /**
   * A short chain could not make up for a dyad whose odds rise after its start, as when two new
   * ties invite a third. Visiting all costs little more than listing them did.
   */
  private void visitAll() {
    floor = 1;
    Arrays.fill(chances, 1);
    Arrays.fill(hazards, Double.POSITIVE_INFINITY);
  }

  /** Sets the chances from the present odds, and none far below the average. */
  private void followOdds() {
    FreeDyads free = state.free();
    double total = 0;
    for (int index = 0; index < chances.length; index++) {
      chances[index] = Thinning.logistic(state.logOdds(free.listed(index)));
      total += chances[index];
    }
    floor = (total + 1) / chances.length;
    for (int index = 0; index < chances.length; index++) {
      // A dyad that a constraint blocks just now must be ready for when it does not.
      double expected =
          chances[index] > 0
              ? chances[index]
              : Thinning.logistic(state.foldedLogOdds(free.listed(index)));
      chances[index] = Math.min(1, HEADROOM * expected + floor);
      hazards[index] = -Math.log(1 - chances[index]);
    }
  }

  /** The chance of a dyad whose odds were low when the chances were set. */
  double floor() {
    return floor;
  }

  void sweep() {
    if (chances.length == 0) {
      return;
    }
    FreeDyads free = state.free();
    Arrays.fill(isTied, false);
    for (int k = 0; k < state.freeTieCount(); k++) {
      int index = free.indexOf(state.freeTie(k));
      if (index >= 0) {
        isTied[index] = true;
      }
    }
    double left = Logarithm.exponential(random);
    for (int index = 0; index < chances.length; index++) {
      if (isTied[index]) {
        state.update(free.listed(index), thinning.survivalThreshold(chances[index]));
      } else if (left >= hazards[index]) {
        left -= hazards[index];
      } else {
        state.update(free.listed(index), thinning.birthThreshold(chances[index]));
        left = chances[index] < 1 ? Logarithm.exponential(random) : left;
      }
    }
  }
}
