package org.stergm.io.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet or text table as they stand, one after another. Not thread-safe. */
public interface CellRows extends Closeable {
  /** The cells of the next row, or null after the last. The caller may change the list. */
  @Nullable List<String> next() throws IOException;

  /** The line or row number, from 1, of the row last returned. */
  int line();
}
