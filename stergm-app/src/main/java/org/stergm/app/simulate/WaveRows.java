package org.stergm.app.simulate;

import java.io.IOException;
import org.stergm.api.sim.DynamicNetwork;
import org.stergm.io.sheet.TableWriter;
import org.stergm.io.sheet.WaveWriter;

/** The ties of the wave that the record starts from, and of each one after it. */
final class WaveRows implements TableStream.RunRows {
  private final WaveWriter waves;
  private final WatchedRun run;

  WaveRows(TableWriter table, WatchedRun run) throws IOException {
    waves = WaveWriter.start(table, run.hasOthers());
    this.run = run;
  }

  @Override
  public void begin() throws IOException {
    step();
  }

  @Override
  public void step() throws IOException {
    DynamicNetwork network = run.network();
    waves.wave(run.name(), Integer.toString(network.time()), network.graph(), run::id);
  }
}
