package org.stergm.io.format;

import java.io.IOException;
import org.stergm.api.Plugin;

/**
 * A kind of file that holds rows of cells, such as a workbook. Whatever can be read from a text
 * table can then be read from it. One instance serves all threads.
 */
public interface TableFormat extends Plugin {
  /**
   * Whether a file is of this kind. It is asked of every table, so it should load nothing heavy.
   */
  boolean recognises(InputFile file);

  /** Opens the rows, with numbers in their plain decimal form and dates as in ISO 8601. */
  CellRows open(InputFile file) throws IOException;
}
