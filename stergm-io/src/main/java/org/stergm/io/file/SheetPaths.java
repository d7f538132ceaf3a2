package org.stergm.io.file;

import java.nio.file.Files;
import java.nio.file.Path;

/** Paths such as {@code book.xlsx#ties}, which name a sheet after the file. */
public final class SheetPaths {
  private SheetPaths() {}

  /** A path without the sheet that it may name. */
  public static Path onDisk(Path given) {
    String text = given.toString();
    int mark = text.lastIndexOf('#');
    return mark > 0 && !Files.exists(given) && Files.isRegularFile(Path.of(text.substring(0, mark)))
        ? Path.of(text.substring(0, mark))
        : given;
  }
}
