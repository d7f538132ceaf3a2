package org.stergm.api;

import java.util.function.Consumer;

/**
 * Hears what a run has to say besides its result. Implementations must be thread-safe, and should
 * return quickly.
 */
public interface Listener {
  /** Hears nothing. */
  Listener SILENT = new Listener() {};

  /** A choice made on the user's behalf, or a fact about the data. */
  default void notice(String message) {}

  /** A reason to doubt the result. */
  default void warning(String message) {}

  /** What is under way, and the part of it that is done: 0 to 1, or NaN if unknown. */
  default void progress(String activity, double fraction) {}

  /** Gives each notice and warning to a log such as {@code System.err::println}, marked as one. */
  static Listener to(Consumer<String> log) {
    return new Listener() {
      @Override
      public void notice(String message) {
        log.accept("notice: " + message);
      }

      @Override
      public void warning(String message) {
        log.accept("warning: " + message);
      }
    };
  }
}
