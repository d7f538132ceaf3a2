package org.stergm.terms.dyadic;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.ToDoubleFunction;
import org.stergm.api.data.DyadValues;
import org.stergm.api.data.Shape;
import org.stergm.api.term.DyadPattern;
import org.stergm.api.term.Signature;
import org.stergm.api.term.Term;
import org.stergm.api.term.TermFamily;
import org.stergm.terms.common.Help;
import org.stergm.terms.common.TieSum;

/** The number of ties, on several scales, and their sums over dyadic covariates. */
public final class EdgeTerms implements TermFamily {
  /** For {@link ServiceLoader}. */
  public EdgeTerms() {}

  @Override
  public List<Term> terms() {
    return List.of(
        scaled("edges", "The number of ties.", shape -> 1),
        scaled(
            "density",
            "The number of ties over the number of dyads.",
            shape -> 1.0 / Math.max(shape.dyadCount(), 1)),
        scaled(
            "meandeg",
            "The mean degree; with direction, the mean outdegree.",
            shape -> (shape.isDirected() ? 1.0 : 2.0) / Math.max(shape.nodeCount(), 1)),
        edgeCovariate());
  }

  private static Term scaled(String name, String summary, ToDoubleFunction<Shape> scale) {
    return Term.of(
        Signature.builder(name, summary).meaning("More ties form.", "Ties last longer.").build(),
        (arguments, transition) -> {
          double amount = scale.applyAsDouble(transition.shape());
          return TieSum.of(name, DyadPattern.constant(), (tail, head) -> amount);
        });
  }

  private static Term edgeCovariate() {
    return Term.of(
        Signature.builder("edgecov", "The sum over ties of a dyadic covariate.")
            .required("x", Help.DYADIC)
            .meaning(
                "Ties form more readily where the covariate is high.",
                "Ties last longer where the covariate is high.")
            .example("edgecov(\"w\")")
            .build(),
        (arguments, transition) -> {
          DyadValues values = arguments.dyadic("x");
          DyadPattern pattern = DyadPattern.constant().except(values.support());
          return TieSum.of("edgecov." + arguments.text("x"), pattern, values::get);
        });
  }
}
