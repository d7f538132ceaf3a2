package org.stergm.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stergm.core.model.Models.study;
import static org.stergm.core.testing.Studies.network;
import static org.stergm.core.testing.Studies.wave;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stergm.api.InputException;
import org.stergm.api.data.Attribute;
import org.stergm.api.data.DyadValues;
import org.stergm.api.data.Network;
import org.stergm.api.data.Shape;
import org.stergm.api.data.Study;
import org.stergm.api.data.Study.Imputation;
import org.stergm.api.data.Study.MissingAttributes;
import org.stergm.api.data.Wave;
import org.stergm.api.term.TieAges;
import org.stergm.core.testing.Studies;

class TransitionsTest {
  private static final Shape SHAPE = Shape.directed(4);
  private static final double NA = Double.NaN;

  private final Models models = new Models();

  private static Network ties(int... ends) {
    return network(SHAPE, ends);
  }

  private static Wave.Builder withX(int number, Network ties, double... x) {
    return wave(number, ties).attribute("x", Attribute.ofNumbers(x));
  }

  @Test
  void coversTheNodesPresentAtBothEnds() {
    DyadValues w = DyadValues.builder(SHAPE).add(0, 1, 9).add(3, 1, 5).build();
    Study study =
        study(
            wave(1, ties(1, 2, 1, 3)).absent(0),
            wave(2, ties(0, 1, 3, 1)).absent(2).dyadic("w", w));
    BoundTransition transition = models.compile(study, "edges").transitions().get(0);
    assertThat(transition.nodes()).containsExactly(1, 3);
    assertThat(transition.before()).isEqualTo(network(Shape.directed(2), 0, 1));
    assertThat(transition.after()).isEqualTo(network(Shape.directed(2), 1, 0));
    assertThat(models.totals(study, "edgecov('w') + sender")).containsExactly(5.0, 0.0, 0.0, 1.0);
  }

  @Test
  void leavesOutATransitionWithNoDyads() {
    Study study =
        study(wave(1, ties()).absent(0).absent(1), wave(2, ties()).absent(2), wave(3, ties()));
    assertThat(models.compile(study, "edges").transitions())
        .extracting(BoundTransition::label)
        .containsExactly("wave 2 to 3");
    assertThat(models.notices).singleElement().asString().contains("wave 1 to 2");
  }

  @Test
  void takesCovariatesFromTheChosenEndAndPoolsTheirLevels() {
    Study study =
        study(
            withX(1, ties(0, 1), 1, 1, 1, 2),
            withX(2, ties(0, 1), 2, 2, 2, 3),
            withX(3, ties(0, 1), 4, 4, 4, 3));
    assertThat(models.names(study, "nodefactor('x')"))
        .containsExactly("nodefactor.x.3", "nodefactor.x.4");
    assertThat(models.totals(study, "nodeocov('x')")).containsExactly(6.0);
    assertThat(models.totals(study.withCovariatesFrom(Study.CovariatesFrom.START), "nodeocov('x')"))
        .containsExactly(3.0);
  }

  @Test
  void imputesTheStartRuleAfterRuleAndNeverTheEnd() {
    Study study =
        study(
            wave(1, ties(0, 1, 0, 2)).missing(ties(0, 3)),
            wave(2, ties()).missing(ties(0, 1, 0, 2, 0, 3, 1, 2)),
            wave(3, ties(1, 2)).missing(ties(0, 1, 0, 3)));
    assertThat(lastTransition(study, Imputation.NEXT, Imputation.PREVIOUS, Imputation.ONE))
        .satisfies(last -> assertThat(last.before()).isEqualTo(ties(0, 1, 0, 3, 1, 2)))
        .satisfies(last -> assertThat(last.after()).isEqualTo(ties(0, 1, 0, 3, 1, 2)))
        .satisfies(last -> assertThat(last.missing()).isEqualTo(ties(0, 1, 0, 3)))
        .satisfies(last -> assertThat(last.fixed()).isEqualTo(ties()));
    assertThat(lastTransition(study, Imputation.PREVIOUS, Imputation.MAJORITY).before())
        .isEqualTo(ties(0, 1, 0, 2));
    assertThat(models.notices).isEmpty();
    assertThat(lastTransition(study, Imputation.PREVIOUS).fixed()).isEqualTo(ties(0, 3));
  }

  private BoundTransition lastTransition(Study study, Imputation... rules) {
    return models.compile(study.withImputation(List.of(rules)), "edges").transitions().get(1);
  }

  @Test
  void doesNotCountADyadOfUnknownStartOrAStructuralOne() {
    Study study =
        study(
            wave(1, ties()).missing(ties(0, 1, 0, 2)).structural(ties(2, 3)),
            wave(2, ties(0, 1)).missing(ties(0, 2, 1, 2)).structural(ties(3, 2)));
    BoundTransition transition = models.compile(study, "edges").transitions().get(0);
    assertThat(transition.before()).isEqualTo(ties(0, 1));
    assertThat(transition.fixed()).isEqualTo(ties(0, 1, 0, 2, 2, 3, 3, 2));
    assertThat(transition.missing()).isEqualTo(ties(1, 2));
    assertThat(models.notices)
        .singleElement()
        .asString()
        .contains("2 dyad transitions", "--impute");
  }

  @Test
  void followsThePolicyForMissingAttributes() {
    Study study =
        study(
            withX(1, ties(), 1, 2, NA, 4),
            withX(2, ties(1, 0, 2, 0), 1, NA, NA, 4),
            withX(3, ties(), 1, 9, 30, 4));
    assertThat(models.totals(study, "edges + nodeocov(~ifelse(is.na(x), 7, x))"))
        .containsExactly(2.0, 14.0);
    assertThatThrownBy(() -> models.compile(study, "nodeocov('x')"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("x is missing for nodes 2, 3 at wave 2");
    assertThat(models.totals(study.withMissingAttributes(MissingAttributes.CARRY), "nodeocov('x')"))
        .containsExactly(32.0);
    Study dropping = study.withMissingAttributes(MissingAttributes.DROP);
    assertThat(models.compile(dropping, "edges").transitions().get(0).nodes()).hasSize(4);
    assertThat(models.compile(dropping, "F(~edges, ~absdiff(~x))").transitions())
        .extracting(BoundTransition::nodes)
        .containsExactly(List.of(0, 3), List.of(0, 1, 2, 3));
    assertThat(models.notices).singleElement().asString().contains("2 nodes (2, 3)");
  }

  @Test
  void needsAnAttributeOnlyInTheModeThatUsesIt() {
    Network ties = network(Shape.bipartite(2, 2), 0, 2, 1, 2);
    Study study = study(withX(1, ties, 3, 4, NA, NA), withX(2, ties, 3, 4, NA, NA));
    assertThat(models.totals(study, "b1cov('x')")).containsExactly(7.0);
    assertThat(models.totals(study.withMissingAttributes(MissingAttributes.DROP), "b1cov('x')"))
        .containsExactly(7.0);
  }

  @Test
  void conditionsOnTheFirstWavesOfAHigherOrderModel() {
    Study study = Studies.of(ties(0, 1, 2, 3), ties(), ties(0, 1, 1, 0));
    assertThat(models.compile(study, "lagedges(2)").transitions())
        .extracting(BoundTransition::wave)
        .containsExactly(2);
    assertThat(models.totals(study, "lagedges(2)")).containsExactly(1.0);
    assertThatThrownBy(() -> models.compile(study, "lagedges(3)").transitions())
        .hasMessageContaining("3 waves back");
  }

  @Test
  void agesTiesFromTheHistory() {
    Model model =
        models.compile(Studies.of(ties(0, 1, 1, 2), ties(0, 1, 2, 3), ties(0, 1, 1, 2)), "edges");
    TieAges last = model.frame(0, 2).ages();
    assertThat(List.of(last.of(0, 1), last.of(2, 3), last.of(1, 2))).containsExactly(3, 2, 1);
    TieAges next = model.next(0).ages();
    assertThat(List.of(next.of(0, 1), next.of(2, 3), next.of(1, 2))).containsExactly(4, 1, 2);
  }

  @Test
  void refusesDataThatBreakAConstraintWhereItApplies() {
    Study study = Studies.of(ties(0, 1), ties(0, 2));
    assertThat(models.compile(study, "edges", "bd(maxout=1)").transitions()).hasSize(1);
    assertThatThrownBy(() -> models.compile(study, "edges", "Form(~bd(maxout=1))").transitions())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("Form(~bd(maxout=1))", "formation network", "wave 1 to 2");
  }

  @Test
  void holdsBlockedDyadsOnlyInTheProcessThatIsConstrained() {
    Study dissolving = Studies.of(ties(0, 2), ties());
    String blocks = "blocks('sex', levels2=1)";
    assertThat(models.compile(dissolving, "edges", "Form(~" + blocks + ")").transitions())
        .hasSize(1);
    for (String constraints : List.of(blocks, "Persist(~" + blocks + ")")) {
      assertThatThrownBy(() -> models.compile(dissolving, "edges", constraints).transitions())
          .hasMessageContaining("break the constraint");
    }
  }

  @Test
  void refillsMissingDyadsThatBreakAConstraint() {
    Study study =
        study(wave(1, ties(0, 1, 1, 2)), wave(2, ties(0, 2)).missing(ties(0, 1, 1, 2, 3, 0)));
    assertThat(models.compile(study, "edges", "bd(maxout=1)").transitions().get(0).after())
        .isEqualTo(ties(0, 2, 1, 2));
  }

  @Test
  void refillsWhereNoSingleChangeHelps() {
    Shape path = Shape.undirected(4);
    Network all = network(path, 0, 1, 1, 2, 2, 3);
    Study study = study(wave(1, network(path, 1, 2)), wave(2, network(path)).missing(all));
    assertThat(
            models.compile(study, "edges", "bd(minout=1, maxout=1)").transitions().get(0).after())
        .isEqualTo(network(path, 0, 1, 2, 3));
  }

  @Test
  void refillsAnUnknownStartThatBreaksAConstraintOnFormation() {

    Study later =
        study(
            wave(1, ties(0, 1)),
            wave(2, ties()).missing(ties(0, 1)),
            wave(3, ties(0, 2)).missing(ties(0, 1)));

    assertThat(models.compile(later, "edges", "Form(~bd(maxout=1))").transitions().get(1).before())
        .isEqualTo(ties());
  }
}
