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
      description = "A name for each fit; by default that of its file.")
  private List<String> labels = new ArrayList<>();

  List<Path> files() {
    return files;
  }

  List<Fit> read() {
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
