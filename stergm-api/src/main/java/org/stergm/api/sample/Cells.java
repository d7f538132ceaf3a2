package org.stergm.api.sample;

/**
 * All dyads of a large network in cells of like ones, those that are listed or not free included.
 * There are no cells where every free dyad is listed. Immutable. Only stergm implements it.
 */
public interface Cells {
  /** The number of cells. */
  int count();

  /** The number of dyads in a cell. */
  long size(int cell);

  /** One of a cell's dyads, for an index below its size. */
  long dyad(int cell, long index);

  /** The cell that holds a dyad. */
  int cellOf(long dyad);

  /** An upper bound on {@link State#foldedLogOdds} for the bulk dyads of a cell. */
  double logOddsBound(int cell);
}
