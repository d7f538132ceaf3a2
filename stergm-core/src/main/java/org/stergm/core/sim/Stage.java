package org.stergm.core.sim;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.stergm.api.data.Dyads;
import org.stergm.api.data.Network;
import org.stergm.api.data.Shape;
import org.stergm.core.block.Columns;
import org.stergm.core.block.Scope;
import org.stergm.core.model.BoundTerm;

/**
 * What the draws of one {@link Epoch} share.
 *
 * @param fixed the dyads that never change
 * @param offsets the terms that are added to the model's
 */
record Stage(
    Ties ties,
    Network fixed,
    Binding binding,
    List<BoundTerm> offsets,
    TieLimit limit,
    RandomGenerator random) {

  Shape shape() {
    return ties.shape();
  }

  boolean isFixed(long dyad) {
    return fixed.hasTie(Dyads.tail(dyad), Dyads.head(dyad));
  }

  Columns columns(Scope scope) {
    return withOffsets(binding.terms(), scope);
  }

  /** The same columns, for dyads without an old tie. */
  Columns columnsOfNewTies(Scope scope) {
    return withOffsets(binding.termsOfNewTies(), scope);
  }

  private Columns withOffsets(List<BoundTerm> terms, Scope scope) {
    return new Columns(Stream.concat(terms.stream(), offsets.stream()).toList(), scope);
  }
}
