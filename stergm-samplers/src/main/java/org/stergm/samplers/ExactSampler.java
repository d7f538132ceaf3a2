package org.stergm.samplers;

import java.util.random.RandomGenerator;
import org.stergm.api.InputException;
import org.stergm.api.sample.FreeDyads;
import org.stergm.api.sample.Kernel;
import org.stergm.api.sample.Sampler;
import org.stergm.api.sample.State;

/**
 * Draws a dyad-independent block exactly, in one sweep. It skips through each cell at the cell's
 * bound on the odds and thins what it lands on, so the cost is in ties, not in dyads.
 */
public final class ExactSampler implements Sampler {
  @Override
  public String name() {
    return "exact";
  }

  @Override
  public String summary() {
    return "exact draws by geometric skipping, for dyad-independent blocks";
  }

  @Override
  public double suitability(State state) {
    return state.isDyadIndependent() ? 10 : 0;
  }

  @Override
  public Kernel start(State state, RandomGenerator random) {
    if (!state.isDyadIndependent()) {
      throw new InputException(
          "the sampler \"exact\" needs a dyad-independent model. Leave out --sampler, and one is"
              + " chosen for each block.");
    }
    Thinning thinning = Thinning.plain(random);
    BulkSweep bulk = new BulkSweep(state, thinning, random);
    return new Kernel() {
      @Override
      public void prepare() {
        bulk.followCells();
      }

      @Override
      public void sweep() {
        FreeDyads free = state.free();
        for (int index = 0; index < free.listedCount(); index++) {
          state.update(free.listed(index), thinning.birthThreshold(1));
        }
        bulk.sweep();
      }

      @Override
      public boolean isExact() {
        return true;
      }
    };
  }
}
