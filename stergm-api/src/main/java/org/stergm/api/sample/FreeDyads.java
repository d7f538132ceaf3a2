package org.stergm.api.sample;

import java.util.random.RandomGenerator;

/**
 * The dyads that a chain may change. Some are listed one by one: all of them in a small network.
 * The bulk of a large one lies in cells of like dyads, which are never stored. Only the thread that
 * uses its {@link State} may use it. Only stergm implements it.
 */
public interface FreeDyads {
  /** The number of free dyads, listed or in the bulk. */
  long count();

  /** Whether a dyad is free, be it listed or in the bulk. */
  boolean contains(long dyad);

  /** A free dyad, drawn uniformly. */
  long draw(RandomGenerator random);

  /** The number of listed dyads. */
  int listedCount();

  /** One of the listed dyads, for an index below their number. */
  long listed(int index);

  /** A dyad's index among the listed ones, or -1. */
  int indexOf(long dyad);

  /** The cells. It is the same object for as long as they and their bounds are unchanged. */
  Cells cells();

  /** Whether a dyad of a cell is free and not listed. */
  boolean isBulk(long dyad);
}
