package org.stergm.app.commands;

import org.jspecify.annotations.Nullable;
import org.stergm.api.data.Study;
import org.stergm.app.cli.BaseCommand;
import org.stergm.app.cli.Session;
import org.stergm.app.data.DataOptions;
import org.stergm.app.results.SummaryOutput;
import org.stergm.core.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Describes data, and a model's statistics on them. */
@Command(
    header = "Describe the waves, and a model's statistics on them.",
    description =
        "Counts the nodes, ties and missing dyads of each wave, and the ties formed, kept and"
            + " dissolved in each transition. Run it first, to see that your files were read as"
            + " you meant.",
    footer = {
      "  stergm summary --network ties.csv --nodes nodes.csv",
      "  stergm summary --network w1.dat w2.dat --model 'Form(~edges) + Persist(~mutual)'",
      "  stergm summary --network w1.dat --undirected --model 'edges + degree(0:3)'"
    })
public final class SummaryCommand extends BaseCommand {
  @Option(
      names = "--model",
      paramLabel = "FORMULA",
      description = "Statistics to sum over the transitions, or bare terms to take on one wave.")
  private @Nullable String model;

  @Mixin private final DataOptions data = new DataOptions();

  @Override
  protected void run(Session session) {
    Study study = data.load(session.plugins(), session.listener());
    Summary summary =
        model == null
            ? session.stergm().summarize(study)
            : session.stergm().summarize(study, model);
    SummaryOutput output = new SummaryOutput(study, summary);
    session.print(output::text, output::json);
  }
}
