package org.stergm.app.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.stergm.api.InputException;
import org.stergm.api.fit.Fit;
import org.stergm.io.SavedFit;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name several saved fits. */
final class SavedFits {
  @Parameters(arity = "1..*", paramLabel = "FIT", description = "Fits saved by 'stergm fit --out'.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--labels",
      split = ",",
      paramLabel = "TEXT",
      description = "A name for each fit, joined by commas; by default that of its file.")
  private List<String> labels = new ArrayList<>();

  List<Path> files() {
    return files;
  }

  List<Fit> read() {
    checkLabels();
    return files.stream().map(SavedFit::read).toList();
  }

  List<String> names() {
    if (labels.isEmpty()) {
      List<String> stems =
          files.stream()
              .map(file -> String.valueOf(file.getFileName()).replaceFirst("\\.json(\\.gz)?$", ""))
              .toList();
      return Set.copyOf(stems).size() == stems.size()
          ? stems
          : files.stream().map(Path::toString).toList();
    }
    checkLabels();
    return labels;
  }

  /** A label that follows a space is taken for a file, so this comes before any is read. */
  private void checkLabels() {
    if (!labels.isEmpty() && labels.size() != files.size()) {
      throw new InputException(
          "--labels needs a name for each fit, joined by commas, as in --labels a,b. It has the"
              + " names "
              + labels
              + " for the fits "
              + files
              + ".");
    }
  }
}
