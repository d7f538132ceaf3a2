package org.stergm.app.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.stergm.api.InputException;
import org.stergm.api.fit.Comparison;
import org.stergm.app.cli.BaseCommand;
import org.stergm.app.cli.Session;
import org.stergm.app.results.ComparisonJson;
import org.stergm.io.SavedFit;
import org.stergm.io.table.PlainText;
import org.stergm.io.table.Tables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The analysis of deviance. */
@Command(
    header = "Compare fits to the same data by deviance, AIC and BIC.",
    description =
        "Each fit is tested against the one before it, and the first against the null model, so"
            + " list them from small to large. Models that are not nested get no p-value.",
    footer = {
      "  stergm compare edges.json full.json",
      "  stergm compare edges.json full.json --labels 'Edges,Full (hom.)'"
    })
public final class CompareCommand extends BaseCommand {
  @Parameters(arity = "1..*", paramLabel = "FIT", description = "Fits saved by 'stergm fit --out'.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--labels",
      split = ",",
      paramLabel = "TEXT",
      description = "A name for each fit; by default that of its file.")
  private List<String> labels = new ArrayList<>();

  @Override
  protected void run(Session session) {
    List<String> names = names();
    Comparison comparison =
        session.stergm().compare(files.stream().map(SavedFit::read).toList(), names);
    session.print(
        () ->
            Tables.analysisOfDeviance(comparison).stream()
                .map(PlainText::of)
                .collect(Collectors.joining("\n")),
        json -> ComparisonJson.write(json, comparison));
  }

  private List<String> names() {
    if (labels.isEmpty()) {
      List<String> stems =
          files.stream()
              .map(file -> String.valueOf(file.getFileName()).replaceFirst("\\.json(\\.gz)?$", ""))
              .toList();
      return Set.copyOf(stems).size() == stems.size()
          ? stems
          : files.stream().map(Path::toString).toList();
    }
    if (labels.size() != files.size()) {
      throw new InputException(
          "--labels needs a name for each fit, with commas between: "
              + files.size()
              + ", not "
              + labels.size());
    }
    return labels;
  }
}
