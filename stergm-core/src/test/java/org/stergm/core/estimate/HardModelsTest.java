package org.stergm.core.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stergm.api.ModelException;
import org.stergm.api.data.DyadValues;
import org.stergm.api.data.Network;
import org.stergm.api.data.Panel;
import org.stergm.api.data.Shape;
import org.stergm.api.data.Study;
import org.stergm.api.data.Wave;
import org.stergm.api.fit.Coefficient;
import org.stergm.api.fit.Deviance;
import org.stergm.api.fit.Fit;
import org.stergm.core.Fitting;
import org.stergm.core.Stergm;
import org.stergm.core.testing.Studies;

/** Valid models that a naive estimator refuses or gets wrong, against closed forms. */
class HardModelsTest {
  private static Fitting fit(Study study, String formula) {
    return Stergm.create().fit(study, formula).seed(1).option("deviance-error", "1");
  }

  private static void assertNear(Fit fit, int index, double wanted) {
    Coefficient found = fit.coefficients().get(index);
    assertThat(found.estimate()).isCloseTo(wanted, within(1e-6 + 4 * found.mcError()));
  }

  /** Disjoint pairs of nodes, of which so many have ties both ways, and then so many one way. */
  private static Network pairs(Shape shape, int mutual, int oneWay) {
    Network.Builder ties = Network.builder(shape);
    for (int pair = 0; pair < mutual + oneWay; pair++) {
      ties.add(2 * pair, 2 * pair + 1);
      if (pair < mutual) {
        ties.add(2 * pair + 1, 2 * pair);
      }
    }
    return ties.build();
  }

  @Test
  void aRareClassThatIsMostlyTiedDoesNotThrowNewtonOff() {
    Shape shape = Shape.directed(2000);
    Fit fit =
        fit(
                Studies.of(pairs(shape, 500, 0), pairs(shape, 450, 80)),
                "Cross(~edges) + Change(~edges)")
            .run();
    double lasting = Math.log(950.0 / 50);
    double forming = Math.log(30.0 / (2000 * 1999 - 1030));
    assertNear(fit, 0, (forming + lasting) / 2);
    assertNear(fit, 1, (forming - lasting) / 2);
  }

  @Test
  void strongReciprocityIsNotTakenForDegeneracy() {
    Shape shape = Shape.directed(50_000);
    Fit fit =
        fit(
                Studies.of(pairs(shape, 220, 0), pairs(shape, 170, 14)),
                "Form(~edges) + Persist(~edges + mutual)")
            .run();
    assertNear(fit, 1, Math.log(7.0 / 36));
    assertNear(fit, 2, Math.log(170.0 * 36 / 49));
  }

  @Test
  void aMidSizedSparseNetworkCanBeFilledToCheckIt() {
    Shape shape = Shape.directed(150);
    Fit fit =
        fit(
                Studies.of(Network.empty(shape), pairs(shape, 10, 60)),
                "Form(~edges + mutual) + Persist(~edges)")
            .run();
    assertNear(fit, 0, Math.log(30.0 / (150 * 149 / 2 - 70)));
  }

  private static void assertAgreesWithEnumeration(Study study, String formula, String constraints) {
    Fit exact = Stergm.create().fit(study, formula).constraints(constraints).method("exact").run();
    Fit sampled = fit(study, formula).constraints(constraints).run();
    for (int k = 0; k < exact.estimates().length; k++) {
      if (Double.isFinite(exact.estimates()[k])) {
        assertNear(sampled, k, exact.estimates()[k]);
      }
    }
    Deviance deviance = sampled.deviance().orElseThrow();
    assertThat(deviance.residualDeviance())
        .isCloseTo(
            exact.deviance().orElseThrow().residualDeviance(), within(4 * deviance.mcError()));
  }

  @Test
  void chainsCrossAForbiddenDegree() {
    Shape shape = Shape.undirected(6);
    Study study =
        Studies.of(Network.empty(shape), Studies.network(shape, 0, 1, 1, 2, 2, 3, 3, 0, 0, 2));
    assertAgreesWithEnumeration(study, "Form(~edges + degree(1)) + Persist(~edges)", "");
  }

  @Test
  void chainsMoveWhenEveryDegreeIsFixed() {
    Shape shape = Shape.directed(4);
    Study study =
        Studies.of(
            Studies.network(shape, 0, 1, 1, 0, 2, 3, 3, 0),
            Studies.network(shape, 0, 1, 1, 0, 2, 1, 3, 2),
            Studies.network(shape, 0, 1, 1, 2, 2, 0, 3, 2),
            Studies.network(shape, 0, 3, 1, 2, 2, 1, 3, 2));
    assertAgreesWithEnumeration(study, "Cross(~mutual) + Change(~edges)", "bd(minout=1, maxout=1)");
  }

  @Test
  void infinitiesThatPullBothWaysAreRefused() {
    Shape shape = Shape.undirected(8);
    DyadValues never = DyadValues.builder(shape).add(0, 1, 1).add(0, 2, 1).build();
    DyadValues otherwiseAlways = DyadValues.builder(shape).add(0, 2, 1).add(0, 3, 1).build();
    Wave after =
        Studies.wave(2, Studies.network(shape, 0, 3, 4, 5))
            .dyadic("a", never)
            .dyadic("b", otherwiseAlways)
            .build();
    Wave before =
        Studies.wave(1, Network.empty(shape))
            .dyadic("a", never)
            .dyadic("b", otherwiseAlways)
            .build();
    Fitting fitting =
        fit(
            Study.of(Panel.of(List.of(before, after))),
            "Form(~edges + edgecov('a') + edgecov('b')) + Persist(~edges)");
    assertThatThrownBy(fitting::run)
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("edgecov.a", "edgecov.b", "opposite");
  }

  @Test
  void mostDyadsMayBeMissing() {
    Study study = Studies.pairs(Shape.directed(4), 25, 0.4, 0.6, 11);
    assertAgreesWithEnumeration(study, "Form(~edges + mutual) + Persist(~edges)", "");
  }
}
