package org.stergm.app.simulate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stergm.api.InputException;
import org.stergm.api.Plugins;
import org.stergm.io.StudyWriter;
import org.stergm.io.file.OutputFile;
import org.stergm.io.format.NetworkWriter;
import picocli.CommandLine.Option;

/** The flags of the files that a simulation writes. */
public final class StreamOptions {
  private static final List<String> TABLES = List.of("csv", "tsv", "txt");

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the monitored statistics of each step, as CSV.")
  private @Nullable Path steps;

  @Option(
      names = "--spells-out",
      paramLabel = "FILE",
      description = "Write each tie's onset and terminus, as CSV that networkDynamic reads.")
  private @Nullable Path spells;

  @Option(
      names = "--waves-out",
      paramLabel = "FILE",
      description = "Write every wave: as CSV that 'fit' reads, or in a format such as .gexf.")
  private @Nullable Path waves;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "The format of --waves-out, if its name does not tell: see 'convert'.")
  private String format = "";

  @Option(
      names = "--nodes-out",
      paramLabel = "FILE",
      description = "Write the nodes and their attributes, to read the waves back with.")
  private @Nullable Path nodes;

  /** Checks and opens the files, none of which may be an input or another of them. */
  Outputs open(Runs runs, List<Path> inputs, Plugins plugins) {
    if (steps != null && isNetworkFormat(steps, plugins)) {
      throw new InputException(
          "--out writes statistics as CSV. To write networks to " + steps + ", use --waves-out.");
    }
    if (waves == null && !format.isEmpty()) {
      throw new InputException("--format goes with --waves-out FILE.");
    }
    List<Path> taken = new ArrayList<>(inputs);
    Map<OutputFile, TableStream.Rows> tables = new LinkedHashMap<>();
    claim(steps, taken).ifPresent(file -> tables.put(file, StepRows::new));
    claim(spells, taken).ifPresent(file -> tables.put(file, SpellRows::new));
    claim(nodes, taken).ifPresent(file -> tables.put(file, NodeRows::new));
    if (waves != null
        && (format.isEmpty() ? isNetworkFormat(waves, plugins) : !format.equals("edges"))) {
      return new Outputs(
          runs, tables, new WholeWaves(runs, StudyWriter.to(waves, format, taken, plugins)));
    }
    claim(waves, taken).ifPresent(file -> tables.put(file, WaveRows::new));
    return new Outputs(runs, tables, null);
  }

  private static Optional<OutputFile> claim(@Nullable Path path, List<Path> taken) {
    if (path == null) {
      return Optional.empty();
    }
    OutputFile file = OutputFile.of(path, taken);
    taken.add(path);
    return Optional.of(file);
  }

  private static boolean isNetworkFormat(Path path, Plugins plugins) {
    String ending =
        path.toString()
            .toLowerCase(Locale.ROOT)
            .replaceFirst("\\.gz$", "")
            .replaceFirst(".*\\.", "");
    return !TABLES.contains(ending)
        && plugins.all(NetworkWriter.class).stream()
            .anyMatch(writer -> writer.extensions().contains(ending));
  }
}
