package org.stergm.io.study;

import org.stergm.api.Listener;
import org.stergm.io.text.Phrases;

/** What is worth saying about the ties of all panels. */
final class TieOddities {
  final RowTally loops = new RowTally();
  final RowTally absent = new RowTally();

  /** Rows that say again what another said. */
  long repeats;

  /** Undirected pairs that are listed in both orders. */
  long bothOrders;

  void report(Listener listener) {
    loops.report(listener::notice, "tie", "from a node to itself, on the diagonal, ignored.");
    absent.report(
        listener::warning,
        "tie",
        "of a node that is absent from the wave, ignored. If the node was there, list it for that wave.");
    if (repeats > 0) {
      listener.notice(
          "Duplicate rows are counted once: there "
              + (repeats == 1 ? "is " : "are ")
              + repeats
              + ".");
    }
    if (bothOrders > 0) {
      listener.notice(
          "The network is undirected, so a pair listed in either order is one tie; "
              + Phrases.count(bothOrders, "pair")
              + " came in both.");
    }
  }
}
