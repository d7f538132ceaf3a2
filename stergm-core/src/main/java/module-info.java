import org.jspecify.annotations.NullMarked;

/** Formulas, blocks, estimators, simulation and checks. */
@NullMarked
module org.stergm.core {
  requires transitive org.stergm.api;
  requires commons.math3;
  requires ejml.core;
  requires ejml.ddense;
}
