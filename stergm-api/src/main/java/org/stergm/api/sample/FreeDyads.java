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

  int cellCount();

  /** The number of dyads in a cell, among which are those that are listed or are not free. */
  long cellSize(int cell);

  long inCell(int cell, long index);

  int cellOf(long dyad);

  /** Whether a dyad of a cell is free and not listed. */
  boolean isBulk(long dyad);

  /** An upper bound on {@link State#foldedLogOdds} for the bulk dyads of a cell. */
  double logOddsBound(int cell);
}
