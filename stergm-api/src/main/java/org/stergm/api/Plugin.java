package org.stergm.api;

/** A service that users choose by name. One instance serves all threads. */
public interface Plugin {
  /** The name on the command line or in a formula. */
  String name();

  /** One line for listings. */
  default String summary() {
    return "";
  }
}
