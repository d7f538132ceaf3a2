package org.stergm.core.sim;

import org.jspecify.annotations.Nullable;
import org.stergm.api.data.DyadConsumer;
import org.stergm.api.data.Dyads;
import org.stergm.core.block.Bulk;
import org.stergm.core.block.Fold;
import org.stergm.core.block.Layout;
import org.stergm.core.block.Listing;
import org.stergm.core.block.Scope;
import org.stergm.core.graph.DyadSet;

/**
 * The free dyads of a process, step after step. The bulk is made once. Listed anew each time are
 * the old ties if they are free, and the terms' exceptions, or every dyad of a tiny network.
 */
final class Layouts {
  private final Stage stage;
  private final Scope scope;
  private final Fold fold;
  private final @Nullable Bulk bulk;
  private final Listing nothing;

  /** The dyads that are listed when they are not tied. */
  private final DyadSet apart = new DyadSet();

  private int fixedNonTies;

  Layouts(Stage stage, Scope scope, long listLimit) {
    this.stage = stage;
    this.scope = scope;
    fold = new Fold(stage.columns(scope));
    nothing = new Listing(fold);
    DyadConsumer setApart = (tail, head) -> apart.add(Dyads.pack(tail, head));
    boolean hasBulk = scope.frees(false) && stage.shape().dyadCount() > listLimit;
    if (hasBulk) {
      fold.forEachException(setApart);
      stage
          .fixed()
          .forEachTie((tail, head) -> fixedNonTies += stage.graph().hasTie(tail, head) ? 0 : 1);
    } else if (scope.frees(false)) {
      stage.shape().forEachDyad(setApart);
    }
    bulk =
        hasBulk
            ? new Bulk(
                stage.shape(),
                new Fold(stage.columnsOfNewTies(scope)),
                dyad -> !apart.contains(dyad))
            : null;
  }

  /** The layout of the step that starts from the present ties. */
  Layout next() {
    Ties ties = stage.ties();
    Listing listing = scope.frees(true) || apart.size() > 0 ? new Listing(fold) : nothing;
    for (int k = 0; scope.frees(true) && k < ties.size(); k++) {
      list(listing, ties.get(k), true);
    }
    long freeTies = listing.size();
    for (int k = 0; k < apart.size(); k++) {
      if (!stage.graph().hasTie(Dyads.tail(apart.get(k)), Dyads.head(apart.get(k)))) {
        list(listing, apart.get(k), false);
      }
    }
    long freeNonTies = stage.shape().dyadCount() - ties.size() - fixedNonTies;
    return new Layout(
        fold, listing, bulk, stage.fixed(), bulk == null ? listing.size() : freeTies + freeNonTies);
  }

  /** The layout in which no dyad is tied. */
  Layout withoutTies() {
    Listing listing = new Listing(fold);
    for (int k = 0; k < apart.size(); k++) {
      list(listing, apart.get(k), false);
    }
    return new Layout(fold, listing, bulk, stage.fixed(), 0);
  }

  private void list(Listing listing, long dyad, boolean tied) {
    if (!stage.isFixed(dyad)) {
      listing.add(dyad, tied);
    }
  }
}
