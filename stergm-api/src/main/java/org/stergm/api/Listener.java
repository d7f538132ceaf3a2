package org.stergm.api;

/** Hears what a run has to say besides its result. It may be called from any thread. */
public interface Listener {
  /** Hears nothing. */
  Listener SILENT = new Listener() {};

  /** A choice made on the user's behalf, or a fact about the data. */
  default void notice(String message) {}

  /** A reason to doubt the result. */
  default void warning(String message) {}

  /** What is under way, and the part of it that is done: 0 to 1, or NaN if unknown. */
  default void progress(String activity, double fraction) {}
}
