package org.stergm.io.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.List;

/** Pieces of messages. */
public final class Phrases {
  private static final int LISTED = 8;
  private static final int QUOTED = 60;

  private Phrases() {}

  /** A user's text in quotes, cut short and with nothing that a terminal would act on. */
  public static String quote(String text) {
    return '"' + shown(text) + '"';
  }

  private static String shown(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .limit(QUOTED)
        .forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return text.codePointCount(0, text.length()) > QUOTED ? shown + "..." : shown.toString();
  }

  /** The first few items and the last. */
  public static String list(Collection<String> items) {
    List<String> all = items.stream().map(Phrases::shown).toList();
    return all.size() <= LISTED
        ? String.join(", ", all)
        : String.join(", ", all.subList(0, LISTED - 2)) + ", ..., " + all.get(all.size() - 1);
  }

  public static String count(long count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }

  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = failure instanceof FileSystemException f ? f.getReason() : failure.getMessage();
    return reason == null ? "it ends too soon or is damaged" : reason;
  }
}
