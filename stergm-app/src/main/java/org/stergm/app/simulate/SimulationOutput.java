package org.stergm.app.simulate;

import java.util.List;
import java.util.stream.Stream;
import org.stergm.core.Simulation;
import org.stergm.io.json.JsonOutput;
import org.stergm.io.table.Figures;
import org.stergm.io.table.PlainText;
import org.stergm.io.table.Table;
import org.stergm.io.table.Table.Align;

/** A simulation as text and as JSON. Scripts rely on the keys: add to them, and change none. */
record SimulationOutput(Simulation result, Runs runs, String command) {
  String text() {
    String unit = runs.isContinuous() ? "unit of time" : "step";
    Table.Builder turnover =
        table("ties", result.turnover())
            .note("prevalence: ties; incidence: ties formed in a " + unit + ".")
            .note(
                "hazard: ties ended over ties at risk; duration: 1/hazard, allowing for censoring.");
    String heading =
        "Steps: %s after a burn-in of %s%s. Replicates: %s. Seed: %s.\n\n"
            .formatted(
                result.steps(),
                result.burnin(),
                runs.isContinuous() ? ", in continuous time" : "",
                result.replicates(),
                result.seed());
    String monitors = PlainText.of(table("statistic", result.monitors()).build()) + "\n";
    return heading + (result.monitors().isEmpty() ? "" : monitors) + PlainText.of(turnover.build());
  }

  private Table.Builder table(String heading, List<Simulation.Mean> rows) {
    Table.Builder table = Table.builder("").column(heading, Align.LEFT);
    Stream.of("mean", "sd", "MC error").forEach(name -> table.column(name, Align.RIGHT));
    for (Simulation.Mean row : rows) {
      table.row(
          runs.hasPanels() ? row.panel() + ": " + row.name() : row.name(),
          Figures.significant(row.mean(), 6),
          Double.isNaN(row.sd()) ? "" : Figures.significant(row.sd(), 3),
          Figures.significant(row.mcError(), 2));
    }
    return table;
  }

  void json(JsonOutput json) {
    json.objects("monitor", result.monitors(), SimulationOutput::mean)
        .objects("turnover", result.turnover(), SimulationOutput::mean)
        .put("burnin", result.burnin())
        .put("steps", result.steps())
        .put("replicates", result.replicates())
        .put("continuous", runs.isContinuous())
        .put("seed", result.seed())
        .put("command", command)
        .put("notices", result.notices())
        .put("warnings", result.warnings());
  }

  private static void mean(JsonOutput json, Simulation.Mean row) {
    json.put("name", row.name())
        .put("mean", row.mean())
        .put("sd", row.sd())
        .put("mcError", row.mcError())
        .put("panel", row.panel());
  }
}
