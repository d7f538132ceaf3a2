package org.stergm.app.commands;

import java.nio.file.Path;
import java.util.List;
import org.stergm.api.data.Study;
import org.stergm.app.cli.BaseCommand;
import org.stergm.app.cli.Session;
import org.stergm.app.data.ConvertOptions;
import org.stergm.app.data.DataOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Reads data in one format, and writes them in another. */
@Command(
    header = "Write the data in another format.",
    footer = {
      "  stergm convert --network w1.dat w2.dat --out ties.csv --nodes-out nodes.csv",
      "  stergm convert --network ties.csv --nodes nodes.csv --out panel.gexf"
    })
public final class ConvertCommand extends BaseCommand {
  @Mixin private final ConvertOptions target = new ConvertOptions();
  @Mixin private final DataOptions data = new DataOptions();

  @Override
  protected void run(Session session) {
    Study study = data.load(session.plugins(), session.listener());
    List<Path> inputs = session.protectedFiles(data.inputs());
    session.printFiles(target.write(study, inputs, session.plugins(), session.listener()));
  }
}
