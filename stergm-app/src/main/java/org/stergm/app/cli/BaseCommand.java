package org.stergm.app.cli;

import org.stergm.api.InputException;
import org.stergm.api.ModelException;
import picocli.CommandLine.Command;

/**
 * A command. A subclass is public, declares its flags with picocli's annotations, in a package that
 * is open to picocli, and has a line in {@code Commands}. The {@link CommonOptions} are added to
 * it. Its {@code header} is its line in the list of commands, and its {@code footer} has examples.
 */
@Command(
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    separator = " ",
    synopsisHeading = "%nUsage: ",
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    footerHeading = "%nExamples:%n")
public abstract class BaseCommand {
  /**
   * Does the work, and prints to {@link Session#out} only once nothing more can fail.
   *
   * @throws InputException for exit status 2
   * @throws ModelException for exit status 3
   */
  protected abstract void run(Session session);
}
