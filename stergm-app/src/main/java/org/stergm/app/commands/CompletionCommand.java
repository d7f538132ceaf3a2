package org.stergm.app.commands;

import org.stergm.app.cli.BaseCommand;
import org.stergm.app.cli.Session;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints the script of shell completion. */
@Command(
    header = "Print a script that completes commands and flags in bash and zsh.",
    footer = "  source <(stergm completion)")
public final class CompletionCommand extends BaseCommand {
  @Override
  protected void run(Session session) {
    String script = AutoComplete.bash("stergm", session.allCommands());
    session.print(() -> script, json -> json.put("script", script));
  }
}
