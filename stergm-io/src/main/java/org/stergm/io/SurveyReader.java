package org.stergm.io;

import java.nio.file.Path;
import org.stergm.api.InputException;
import org.stergm.api.Listener;
import org.stergm.api.Plugins;
import org.stergm.api.data.Survey;
import org.stergm.io.format.InputFile;
import org.stergm.io.format.ReadOptions;
import org.stergm.io.survey.SurveyTables;

/**
 * Reads an egocentric survey from two tables, in any format that a node table may have.
 * Thread-safe.
 */
public final class SurveyReader {
  private SurveyReader() {}

  /**
   * Reads a survey.
   *
   * @param egos a row for each respondent: {@code id}, an optional {@code weight}, and attributes
   * @param alters a row for each current partner: the respondent's id as {@code ego}, an optional
   *     {@code tie.age} in steps from 1, and any of the same attributes
   * @throws InputException with the file and line, if a table is malformed
   */
  public static Survey read(
      Path egos, Path alters, ReadOptions options, Plugins plugins, Listener listener) {
    return SurveyTables.read(
        InputFile.of(egos, options, plugins, listener),
        InputFile.of(alters, options, plugins, listener));
  }

  /** The same, with all about the files detected, and the formats on the module or class path. */
  public static Survey read(Path egos, Path alters, Listener listener) {
    return read(
        egos,
        alters,
        ReadOptions.DETECT,
        Plugins.from(SurveyReader.class.getClassLoader()),
        listener);
  }
}
