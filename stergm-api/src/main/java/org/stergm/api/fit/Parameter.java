package org.stergm.api.fit;

/** One entry of θ, in formula order. Immutable. Only stergm implements it. */
public interface Parameter {
  /** The operator that it stands under: Form, Persist, Diss, Cross or Change. */
  String process();

  /** Such as {@code edges} or {@code gwesp.decay}. */
  String name();

  /** Whether its value is given rather than estimated. */
  boolean isOffset();

  /** Whether it belongs to a curved term. */
  boolean isCurved();

  /** Whether its term is dyad-independent. */
  boolean isDyadIndependent();

  /** Where estimation starts: 0, unless the term is curved. */
  double start();

  /** The least value that it may take: minus infinity, unless the term is curved. */
  double lowerBound();

  /** Its name in messages, such as {@code Form~edges}. */
  default String label() {
    return process() + "~" + name();
  }
}
