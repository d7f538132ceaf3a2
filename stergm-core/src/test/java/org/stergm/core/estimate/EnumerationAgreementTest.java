package org.stergm.core.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stergm.api.data.Panel;
import org.stergm.api.data.Shape;
import org.stergm.api.data.Study;
import org.stergm.api.fit.Coefficient;
import org.stergm.api.fit.Deviance;
import org.stergm.api.fit.Fit;
import org.stergm.core.Fitting;
import org.stergm.core.Stergm;
import org.stergm.core.numeric.Matrices;
import org.stergm.core.testing.BruteForce;
import org.stergm.core.testing.Studies;

/**
 * Estimates, errors and deviances against a sum over every network, on panels with missing dyads.
 */
class EnumerationAgreementTest {
  private static final Stergm STERGM = Stergm.create();

  private static Study study(boolean directed) {
    return Studies.pairs(
        directed ? Shape.directed(4) : Shape.undirected(5), directed ? 12 : 25, 0.4, 0.12, 7);
  }

  private static ToDoubleFunction<double[]> logLikelihood(
      Study study, String formula, String constraints) {
    List<BruteForce> transitions =
        BruteForce.compile(study, formula, constraints).transitions().stream()
            .map(BruteForce::new)
            .toList();
    return theta -> transitions.stream().mapToDouble(all -> all.logLikelihood(theta)).sum();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          true  | Form(~edges + mutual + transitiveties) + Persist(~edges + nodematch('sex') + mutual) | ""
          false | Form(~edges + absdiff('age')) + Diss(~edges + nodematch('sex'))                      | ""
          false | Cross(~edges + triangle) + Change(~edges + isolates)                                 | ""
          false | Form(~edges + concurrent) + Persist(~edges) + offset(Persist(~triangle))             | ""
          true  | Form(~edges) + Persist(~edges + mutual)                                              | bd(maxout=c(3,3,3,3), minin=0)
          """)
  void bothMethodsFindTheMaximum(boolean directed, String formula, String constraints) {
    Study study = study(directed);
    Fitting fitting = STERGM.fit(study, formula).constraints(constraints).seed(1);
    fitting.offsets(formula.contains("offset") ? new double[] {0.7} : new double[0]);
    Fit exact = fitting.method("exact").run();
    assertIsMaximum(exact, logLikelihood(study, formula, constraints));
    assertAgrees(fitting.method("cmle").run(), exact);
  }

  @Test
  void aBindingConstraintEntersTheLikelihood() {
    Shape shape = Shape.undirected(5);
    List<Panel> monogamous =
        Studies.pairs(shape, 400, 0.15, 0.1, 3).panels().stream()
            .filter(
                panel ->
                    IntStream.range(0, 5)
                        .allMatch(
                            k ->
                                panel.waves().stream()
                                    .allMatch(wave -> wave.ties().degree(k) <= 1)))
            .limit(40)
            .toList();
    String formula = "Form(~edges + nodematch('sex')) + Persist(~edges)";
    Fitting fitting = STERGM.fit(Study.of(monogamous), formula).constraints("bd(maxout=1)").seed(1);
    Fit exact = fitting.method("exact").run();
    assertIsMaximum(exact, logLikelihood(Study.of(monogamous), formula, "bd(maxout=1)"));
    assertAgrees(fitting.method("cmle").run(), exact);
  }

  /** The slope is 0, the curvature gives the covariance, and the height gives the deviance. */
  private static void assertIsMaximum(Fit fit, ToDoubleFunction<double[]> logLikelihood) {
    double[] theta = fit.estimates();
    double top = logLikelihood.applyAsDouble(theta);
    assertThat(fit.deviance().orElseThrow().residualDeviance()).isCloseTo(-2 * top, within(1e-6));
    for (int k = 0; k < theta.length; k++) {
      if (!fit.coefficients().get(k).isOffset()) {
        // Along a column of the covariance, scaled to one standard error, the curvature is -1.
        double[] column = new double[theta.length];
        for (int other = 0; other < theta.length; other++) {
          double covariance = fit.covariance(k, other);
          column[other] =
              Double.isNaN(covariance) ? 0 : covariance / fit.coefficients().get(k).stdError();
        }
        double step = 0.01;
        double up = logLikelihood.applyAsDouble(Matrices.plus(theta, step, column));
        double down = logLikelihood.applyAsDouble(Matrices.plus(theta, -step, column));
        assertThat((up - down) / (2 * step)).isCloseTo(0, within(1e-4));
        assertThat((up - 2 * top + down) / (step * step)).isCloseTo(-1, within(1e-3));
      }
    }
  }

  private static void assertAgrees(Fit sampled, Fit exact) {
    for (int k = 0; k < exact.coefficients().size(); k++) {
      Coefficient wanted = exact.coefficients().get(k);
      Coefficient found = sampled.coefficients().get(k);
      if (!wanted.isOffset()) {
        assertThat(found.mcError()).isLessThanOrEqualTo(0.03 * found.stdError());
        assertThat(found.estimate())
            .isCloseTo(wanted.estimate(), within(1e-5 + 4 * found.mcError()));
        // A standard error from 1,100 draws of even one block is off by 1 / sqrt(2 * 1100) = 2%.
        assertThat(found.stdError()).isCloseTo(wanted.stdError(), withinPercentage(6));
      }
    }
    Deviance found = sampled.deviance().orElseThrow();
    assertThat(found.mcError()).isLessThanOrEqualTo(0.33);
    assertThat(found.dyads()).isEqualTo(exact.deviance().orElseThrow().dyads());
    assertThat(found.residualDeviance())
        .isCloseTo(
            exact.deviance().orElseThrow().residualDeviance(), within(1e-6 + 4 * found.mcError()));
  }

  @Test
  void aSeedGivesTheSameFitAtAnyThreadCount() {
    String formula = "Form(~edges + mutual) + Persist(~edges + transitiveties)";
    List<String> results = new ArrayList<>();
    for (int threads : new int[] {1, 2, 5}) {
      Fit fit = Stergm.builder().threads(threads).build().fit(study(true), formula).seed(9).run();
      results.add(fit.coefficients() + " " + fit.deviance().orElseThrow().residualDeviance());
    }
    assertThat(results).containsOnly(results.get(0));
  }
}
