package org.stergm.api.term;

/**
 * A name that can stand in a formula of constraints. A service; one instance serves all threads.
 */
public interface Constraint {
  /** Its name, arguments and help. It must be the same at every call. */
  Signature signature();

  /**
   * Makes the restriction for one transition. Reject bad arguments with {@link Arguments#error}.
   */
  Restriction bind(Arguments arguments, Transition transition);
}
