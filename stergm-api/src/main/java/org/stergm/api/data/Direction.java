package org.stergm.api.data;

/** Which of a node's ties are meant. Without direction, both mean all of them. */
public enum Direction {
  /** The ties that it sends. */
  OUT,
  /** The ties that it receives. */
  IN;

  /** The other direction. */
  public Direction opposite() {
    return this == OUT ? IN : OUT;
  }
}
