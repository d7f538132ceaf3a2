package org.stergm.samplers;

import java.util.random.RandomGenerator;

/**
 * A kind of dyad that the ties around a node, its centre, make special. A centre with at most
 * {@code cap} candidates proposes each at rate 1, and a busier one shares that total among them. No
 * centre's candidates depend on whether they are tied, which keeps the Hastings ratio simple.
 */
interface Closure {
  /** No dyad. */
  long NONE = -1;

  /** The number of candidates at a centre. */
  double candidates(int centre);

  /** One candidate at a centre that has some, or {@link #NONE}. */
  long draw(int centre, RandomGenerator random);

  /** The rate at which all centres together propose a dyad. */
  double rate(int tail, int head, double cap);

  default double share(int centre, double cap) {
    return Math.min(1, cap / candidates(centre));
  }
}
