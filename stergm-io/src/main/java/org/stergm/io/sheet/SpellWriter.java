package org.stergm.io.sheet;

import java.io.IOException;
import java.util.List;

/**
 * Writes spells row by row, in the columns that R's networkDynamic reads: {@code onset, terminus,
 * tail, head, onset.censored, terminus.censored}. A spell excludes its terminus. Not thread-safe.
 */
public final class SpellWriter {
  private final TableWriter table;
  private final boolean networks;

  private SpellWriter(TableWriter table, boolean networks) {
    this.table = table;
    this.networks = networks;
  }

  /**
   * Writes the header.
   *
   * @param networks whether a last column, "network", tells panels or replicates apart
   */
  public static SpellWriter start(TableWriter table, boolean networks) throws IOException {
    table
        .text("onset")
        .text("terminus")
        .text("tail")
        .text("head")
        .text("onset.censored")
        .text("terminus.censored");
    table.row(networks ? List.of("network") : List.of());
    return new SpellWriter(table, networks);
  }

  /** Writes a spell. A censored end is where observation began or stopped, not the tie. */
  public void spell(
      String network,
      double onset,
      double terminus,
      String tail,
      String head,
      boolean onsetCensored,
      boolean terminusCensored)
      throws IOException {
    table
        .number(onset)
        .number(terminus)
        .text(tail)
        .text(head)
        .logical(onsetCensored)
        .logical(terminusCensored);
    if (networks) {
      table.text(network);
    }
    table.endRow();
  }
}
