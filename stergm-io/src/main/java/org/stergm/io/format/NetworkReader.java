package org.stergm.io.format;

import java.io.IOException;
import java.util.List;
import org.stergm.api.InputException;
import org.stergm.api.Plugin;

/**
 * Reads one format of network file. It only reports what the file says: matching nodes, ordering
 * waves and giving values their meaning are done for it. One instance serves all threads.
 */
public interface NetworkReader extends Plugin {
  /** How well a file fits a format. Answers may be added. */
  enum Match {
    /** It is of another format. */
    NO,
    /** To be asked again, with {@link NetworkReader#fitsLayout}, if no format is certain. */
    POSSIBLE,
    /** The file carries the format's signature. */
    CERTAIN
  }

  /**
   * Looks at {@link InputFile#head}. It is asked of every file, so it should load nothing heavy.
   */
  Match match(InputFile file);

  /**
   * For a format with no signature, whether the first rows of a table are laid out as it expects.
   */
  default boolean fitsLayout(InputFile file, List<List<String>> firstRows) {
    return true;
  }

  /**
   * Reports the file's nodes and ties.
   *
   * @throws InputException from {@link InputFile#error}, if the file is not as it should be
   */
  void read(InputFile file, NetworkSink sink) throws IOException;
}
