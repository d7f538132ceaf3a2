package org.stergm.api.sample;

import java.util.random.RandomGenerator;

/**
 * The dyads that a chain may change. Some are listed one by one: all of them in a small network.
 * The bulk of a large one lies in cells of like dyads, which are never stored.
 */
public interface FreeDyads {
  long count();

  /** Whether a dyad is free, be it listed or in the bulk. */
  boolean contains(long dyad);

  /** A free dyad, drawn uniformly. */
  long draw(RandomGenerator random);

  int listedCount();

  long listed(int index);

  /** A dyad's index among the listed ones, or -1. */
  int indexOf(long dyad);

  /** The cells. It is the same object for as long as they and their bounds are unchanged. */
  Cells cells();

  /** Whether a dyad of a cell is free and not listed. */
  boolean isBulk(long dyad);
}
