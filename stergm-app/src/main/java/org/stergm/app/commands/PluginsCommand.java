package org.stergm.app.commands;

import org.stergm.api.sample.Sampler;
import org.stergm.app.cli.BaseCommand;
import org.stergm.app.cli.Session;
import picocli.CommandLine.Command;

/** Lists what is installed. */
@Command(header = "List what is installed, and where it came from.", footer = "  stergm plugins")
public final class PluginsCommand extends BaseCommand {
  @Override
  protected void run(Session session) {
    for (Sampler sampler : session.plugins().all(Sampler.class)) {
      session.out().println(sampler.name() + " " + session.plugins().origin(sampler));
    }
  }
}
