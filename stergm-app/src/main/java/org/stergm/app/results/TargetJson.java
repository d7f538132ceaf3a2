package org.stergm.app.results;

import java.util.Locale;
import org.stergm.api.fit.Equilibrium;
import org.stergm.io.json.JsonOutput;

/** What {@code --json} adds for a fit to targets. */
final class TargetJson {
  private TargetJson() {}

  static void write(JsonOutput json, Equilibrium equilibrium) {
    json.objects(
            "targets",
            equilibrium.targets(),
            (row, target) ->
                row.put("name", target.name())
                    .put("target", target.value())
                    .put("mean", target.mean())
                    .put("sd", target.sd())
                    .put("mcError", target.mcError())
                    .put("verdict", target.verdict().name().toLowerCase(Locale.ROOT)))
        .put("targetNote", equilibrium.note())
        .put("burnIn", equilibrium.burnIn())
        .put("departureRate", equilibrium.departureRate());
  }
}
