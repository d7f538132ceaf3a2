package org.stergm.core.block;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.LongToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stergm.api.fit.Chain;
import org.stergm.api.sample.Kernel;
import org.stergm.api.sample.Sampler;
import org.stergm.api.sample.State;

/** A sampler's kernel on the state of one block. */
final class BlockChain implements Chain {

  private final TransitionBlock block;
  private final BlockState state;
  private final Sampler sampler;
  private final RandomGenerator random;
  private final Kernel kernel;
  private int[] infiniteColumns = {};
  private @Nullable Tunnel tunnel;
  private double[] eta = {};
  private @Nullable LongToDoubleFunction tilt;
  private @Nullable Odds asked;
  private @Nullable Odds softened;
  private boolean hasRunAway;

  BlockChain(TransitionBlock block, BlockState state, Sampler sampler, RandomGenerator random) {
    this.block = block;
    this.state = state;
    this.sampler = sampler;
    this.random = random;
    kernel = sampler.start(state, random);
  }

  @Override
  public void setEta(double[] eta) {
    tilt = null;
    moveTo(eta);
  }

  @Override
  public void setEta(double[] eta, LongToDoubleFunction tilt) {
    this.tilt = tilt;
    moveTo(eta);
  }

  private void moveTo(double[] eta) {
    int[] infinite =
        IntStream.range(0, eta.length)
            .filter(k -> Double.isInfinite(eta[k]) && !block.isDyadIndependent(k))
            .toArray();
    if (!Arrays.equals(infinite, infiniteColumns)) {
      infiniteColumns = infinite;
      Barrier barrier = new Barrier(state, infinite, eta);
      tunnel =
          barrier.exists(random)
              ? new Tunnel(barrier, block::isConstraint, kernel, soft -> softened = prepare(soft))
              : null;
    }
    this.eta = eta.clone();
    asked = prepare(eta);
    softened = null;
  }

  private Odds prepare(double[] coefficients) {
    Odds plain = block.odds(coefficients);
    LongToDoubleFunction extra = tilt;
    Odds odds =
        extra == null
            ? plain
            : plain.tilted(index -> extra.applyAsDouble(state.free().listed(index)));
    state.setOdds(odds);
    kernel.prepare();
    return odds;
  }

  @Override
  public boolean sweep() {
    try {
      if (!hasRunAway && state.free().count() > 0) {
        move();
      }
    } catch (Runaway runaway) {
      hasRunAway = true;
    }
    return !hasRunAway;
  }

  private void move() {
    if (tunnel == null) {
      kernel.sweep();
      return;
    }
    if (softened == null) {
      tunnel.tune(eta);
    } else {
      state.setOdds(softened);
    }
    hasRunAway = !tunnel.sweep();
    // Between sweeps, whoever reads the state gets the odds that were asked for.
    state.setOdds(Objects.requireNonNull(asked));
  }

  @Override
  public int[] movedStatistics() {
    return state.tally().moved().clone();
  }

  @Override
  public double statistic(int index) {
    return state.tally().total(index);
  }

  @Override
  public State state() {
    return state;
  }

  @Override
  public String sampler() {
    return sampler.name();
  }

  @Override
  public long updates() {
    return state.updates();
  }

  @Override
  public long changes() {
    return state.changes();
  }
}
