package org.stergm.api.sample;

/**
 * All dyads of a large network in cells of like ones, those that are listed or not free included.
 * There are no cells where every free dyad is listed. Immutable.
 */
public interface Cells {
  int count();

  long size(int cell);

  long dyad(int cell, long index);

  int cellOf(long dyad);

  /** An upper bound on {@link State#foldedLogOdds} for the bulk dyads of a cell. */
  double logOddsBound(int cell);
}
