package org.stergm.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.stergm.api.check.TieProbability;
import org.stergm.api.data.Panel;
import org.stergm.io.sheet.TableWriter;

/** Writes the probabilities of ties as they come, and the heading before the first. */
final class ProbabilityRows implements Consumer<TieProbability> {
  private final TableWriter csv;
  private final boolean namesPanels;
  private boolean isStarted;

  ProbabilityRows(TableWriter csv, boolean namesPanels) {
    this.csv = csv;
    this.namesPanels = namesPanels;
  }

  void start() throws IOException {
    if (!isStarted) {
      isStarted = true;
      (namesPanels ? csv.text("network") : csv)
          .row(List.of("from", "to", "tied", "probability", "mcError"));
    }
  }

  @Override
  public void accept(TieProbability row) {
    try {
      start();
      Panel panel = row.panel();
      (namesPanels ? csv.text(panel.name()) : csv)
          .text(panel.id(row.tail()))
          .text(panel.id(row.head()));
      csv.number(row.isTied() ? 1 : 0).number(row.probability()).number(row.mcError()).endRow();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
