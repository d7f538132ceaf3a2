package org.stergm.core.block;

import java.util.random.RandomGenerator;
import org.stergm.api.fit.Chain;
import org.stergm.api.sample.Kernel;
import org.stergm.api.sample.Sampler;
import org.stergm.api.sample.State;

/** A sampler's kernel on the state of one block. */
final class BlockChain implements Chain {
  private final TransitionBlock block;
  private final BlockState state;
  private final Sampler sampler;
  private final Kernel kernel;
  private boolean hasRunAway;

  BlockChain(TransitionBlock block, BlockState state, Sampler sampler, RandomGenerator random) {
    this.block = block;
    this.state = state;
    this.sampler = sampler;
    kernel = sampler.start(state, random);
  }

  @Override
  public void setEta(double[] eta) {
    state.setOdds(block.odds(eta));
    kernel.prepare();
  }

  @Override
  public boolean sweep() {
    try {
      if (!hasRunAway && state.free().count() > 0) {
        kernel.sweep();
      }
    } catch (Runaway runaway) {
      hasRunAway = true;
    }
    return !hasRunAway;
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
