package org.stergm.samplers;

import java.util.random.RandomGenerator;
import org.stergm.api.sample.Cells;
import org.stergm.api.sample.FreeDyads;
import org.stergm.api.sample.Kernel;
import org.stergm.api.sample.Sampler;
import org.stergm.api.sample.State;

/** Redraws each free dyad in turn from its conditional distribution. A sweep costs all of them. */
public final class GibbsSampler implements Sampler {
  /** With fewer ties than this among the free dyads, most of a sweep changes nothing. */
  private static final double DENSE = 0.2;

  @Override
  public String name() {
    return "gibbs";
  }

  @Override
  public String summary() {
    return "Gibbs sweeps over every free dyad, for small or dense blocks";
  }

  @Override
  public double suitability(State state) {
    return state.freeTieCount() >= DENSE * (double) state.free().count() ? 6 : 1;
  }

  @Override
  public Kernel start(State state, RandomGenerator random) {
    return () -> {
      FreeDyads free = state.free();
      for (int index = 0; index < free.listedCount(); index++) {
        state.update(free.listed(index), Thinning.birthThreshold(1, random));
      }
      Cells cells = free.cells();
      for (int cell = 0; cell < cells.count(); cell++) {
        sweepCell(state, cell, random);
      }
    };
  }

  private static void sweepCell(State state, int cell, RandomGenerator random) {
    Cells cells = state.free().cells();
    for (long index = 0; index < cells.size(cell); index++) {
      long dyad = cells.dyad(cell, index);
      if (state.free().isBulk(dyad)) {
        state.update(dyad, Thinning.birthThreshold(1, random));
      }
    }
  }
}
