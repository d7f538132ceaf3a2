package org.stergm.app.simulate;

import java.io.IOException;
import java.util.List;
import org.stergm.api.sim.DynamicNetwork;
import org.stergm.io.sheet.TableWriter;

/** A row for each recorded step: its monitors, and the ties that formed and dissolved. */
final class StepRows implements TableStream.RunRows {
  private final TableWriter table;
  private final WatchedRun run;

  StepRows(TableWriter table, WatchedRun run) throws IOException {
    this.table = table;
    this.run = run;
    if (run.runs().hasPanels()) {
      table.text("network");
    }
    table.text("replicate").text("step");
    for (String name : run.network().monitorNames()) {
      table.text(name);
    }
    table.row(List.of("formed", "dissolved"));
  }

  @Override
  public void step() throws IOException {
    DynamicNetwork network = run.network();
    if (run.runs().hasPanels()) {
      table.text(run.source().name());
    }
    table.number(run.replicate() + 1L).number(network.time());
    for (double value : network.monitors()) {
      table.number(value);
    }
    table.number(network.formedCount()).number(network.dissolvedCount()).endRow();
  }
}
