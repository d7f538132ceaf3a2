package org.stergm.api.term;

/** A finite number for each node of a transition. Immutable. Only stergm implements it. */
public interface Covariate {
  /** Its part in the name of a statistic: {@code age} in {@code nodecov.age}. */
  String label();

  /** A fresh array of the values, by node. */
  double[] values();
}
