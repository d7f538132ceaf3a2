package org.stergm.io.format;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.stergm.api.Listener;
import org.stergm.api.Plugin;
import org.stergm.api.data.Panel;
import org.stergm.api.data.Wave;

/**
 * Writes one format of network file. A wave's {@link Wave#missing missing} dyads are to be written
 * as {@code NA}, and its {@link Wave#structural structural} ones as Siena's 10 and 11. One instance
 * serves all threads.
 */
public interface NetworkWriter extends Plugin {
  /** What a format can hold besides the ties of one wave. Features may be added. */
  enum Feature {
    /** Several waves in one file. */
    WAVES,
    /** Several panels, each with all its waves, in one file. */
    PANELS,
    /** Nodes without ties. */
    NODES,
    /** The attributes of the nodes. */
    ATTRIBUTES,
    /** Missing and structural dyads. */
    CODES
  }

  /** The endings of file names that choose this format, without the dot. */
  List<String> extensions();

  /** What it can hold. Files are split, and the user told of losses, by this. */
  Set<Feature> features();

  /**
   * Writes panels. There are several only with {@link Feature#PANELS}, and each has one wave
   * without {@link Feature#WAVES}.
   *
   * @param name the file's name, for a format that has variants
   */
  void write(List<Panel> panels, Path name, Writer out, Listener listener) throws IOException;
}
