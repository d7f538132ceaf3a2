package org.stergm.api.term;

/** The ages of ties in steps, where a new tie has age 1. Any thread may read it between steps. */
@FunctionalInterface
public interface TieAges {
  /** The age that a dyad has in the later wave if it is tied there: 1 unless it was tied before. */
  int of(int tail, int head);
}
