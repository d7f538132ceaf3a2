package org.stergm.core.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stergm.core.builtin.Fixtures.network;
import static org.stergm.core.builtin.Fixtures.study;
import static org.stergm.core.builtin.Fixtures.values;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stergm.api.data.Network;
import org.stergm.api.data.Shape;
import org.stergm.api.term.Curve;
import org.stergm.api.term.Statistic;

/** Values that can be worked out by hand, in the corners where implementations go wrong. */
class KnownValuesTest {
  @Test
  void isolatesCountOnAnEmptyNetwork() {
    Network empty = Network.empty(Shape.undirected(100));
    String formula = "Form(~isolates) + Persist(~isolates) + Diss(~isolates) + Change(~isolates)";
    assertThat(values(study(empty, empty), formula)).containsExactly(100, 100, -100, 100);
  }

  @Test
  void reciprocatedTwoPathsNeedAllFourTies() {
    Network arcs = network(Shape.directed(4), 1, 2, 2, 1, 2, 3, 3, 1, 3, 2, 4, 1, 4, 3);
    assertThat(values(study(arcs), "esp(1, type=\"RTP\")")).containsExactly(1);
  }

  @Test
  void eachModeCountsItsOwnIsolates() {
    Network oneTie = network(Shape.bipartite(2, 3), 1, 3);
    assertThat(values(study(oneTie), "b1degree(0) + b2degree(0)")).containsExactly(1, 2);
  }

  @Test
  void geometricWeightsAreNotCutOff() {
    Shape shape = Shape.undirected(100);
    Network.Builder ties = Network.builder(shape);
    shape.forEachDyad(ties::add);
    Network complete = ties.build();
    double fullSum = 4950 * Math.exp(3) * (1 - Math.pow(1 - Math.exp(-3), 98));

    assertThat(values(study(complete), "gwesp(3, fixed=TRUE)")[0]).isCloseTo(fullSum, within(1e-6));
    assertThat(curvedValue(complete, "gwesp", 3)).isCloseTo(fullSum, within(1e-6));
  }

  @Test
  void aCurvedTermAgreesWithItsFixedFormAtExtremeDecays() {
    Network star = star(3000);
    for (double decay : new double[] {0, 1e-9, 0.5, 8, 40, 800}) {
      double fixed = values(study(star), "gwdegree(" + decay + ", fixed=TRUE)")[0];
      assertThat(curvedValue(star, "gwdegree", decay)).isCloseTo(fixed, within(1e-8));
    }
    assertThat(curvedValue(star, "gwdegree", 0)).isEqualTo(3000);
    assertThat(curvedValue(star, "gwdegree", 800)).isEqualTo(2 * 2999);
  }

  @Test
  void theSlopeInTheDecaySurvivesLargeDecays() {
    Curve curve = Fixtures.bind(study(star(2000)), "gwdegree", (i, j) -> 1).curve().orElseThrow();
    double[] slopes = curve.derivative(new double[] {1, 50}, 1);
    // To first order, the weight of k is k − choose(k, 2)·exp(−decay).
    assertThat(slopes[999] * Math.exp(50)).isCloseTo(1000 * 999 / 2.0, within(1e-3));
    assertThat(curve.start()).containsExactly(0, 0.5);
    assertThat(curve.lowerBound(1)).isZero();
  }

  @Test
  void alternatingStarsAreTheAlternatingSum() {
    double sum = 6 - 4 / 3.0 + 1 / 9.0;
    assertThat(values(study(star(5)), "altkstar(3, fixed=TRUE)")[0]).isCloseTo(sum, within(1e-12));
    assertThat(curvedValue(star(5), "altkstar", 3)).isCloseTo(sum, within(1e-12));
  }

  @Test
  void pairsAndTriadsOfALargeNetworkAreCountedBySubtraction() {
    double n = 200_000;
    Network path = network(Shape.undirected((int) n), 1, 2, 2, 3);
    double pairs = n * (n - 1) / 2;
    double lone = 2 * (n - 3);
    assertThat(values(study(path), "dsp(0) + nsp(0) + triadcensus(0:2)"))
        .containsExactly(pairs - 1, pairs - 3, pairs * (n - 2) / 3 - lone - 1, lone, 1);
  }

  @Test
  void theTwoPopularitiesDiffer() {
    Network arcs = network(Shape.directed(6), 1, 2, 2, 3, 2, 4, 2, 5, 2, 6);
    assertThat(values(study(arcs), "idegree1.5 + outdegree.popularity")).containsExactly(5, 2);
  }

  @Test
  void epiModelDifferences() {
    Network ties = network(Shape.undirected(6), 1, 2, 1, 6, 3, 5);
    assertThat(values(study(ties), "absdiffby(\"age\", ~sex == \"M\", 2)"))
        .containsExactly(1 + 3 + 2);
    assertThat(values(study(ties), "absdiffnodemix(\"age\", \"sex\")")).containsExactly(2, 6, 0);
    assertThat(values(study(ties), "hamming(\"w\")")).containsExactly(2);
  }

  private static Network star(int nodes) {
    Network.Builder ties = Network.builder(Shape.undirected(nodes));
    IntStream.range(1, nodes).forEach(leaf -> ties.add(0, leaf));
    return ties.build();
  }

  /** η(1, second)·g of a curved term. */
  private static double curvedValue(Network network, String term, double second) {
    Statistic statistic = Fixtures.bind(study(network), term, (i, j) -> 1);
    double[] counts = Fixtures.define(statistic, network);
    double[] eta = statistic.curve().orElseThrow().eta(new double[] {1, second});
    return IntStream.range(0, eta.length).mapToDouble(k -> eta[k] * counts[k]).sum();
  }
}
