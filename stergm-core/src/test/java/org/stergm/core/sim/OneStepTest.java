package org.stergm.core.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stergm.api.data.Network;
import org.stergm.api.data.Shape;
import org.stergm.api.sim.DynamicNetwork;
import org.stergm.core.block.SamplerChoice;
import org.stergm.core.model.BoundTransition;
import org.stergm.core.model.Frame;
import org.stergm.core.model.Model;
import org.stergm.core.testing.BruteForce;
import org.stergm.core.testing.Studies;

/** Holds the draws of one step against the transition probabilities from full enumeration. */
class OneStepTest {
  private static final int DRAWS = 1500;
  private static final Shape FIVE = Shape.undirected(5);
  private static final Network PATH = Studies.network(FIVE, 0, 1, 1, 2, 3, 4);
  private static final Network ARCS = Studies.network(Shape.directed(4), 0, 1, 1, 0, 1, 2, 3, 0);
  private static final Network MODES = Studies.network(Shape.bipartite(3, 3), 0, 3, 1, 3, 2, 5);

  private record Case(Network before, String formula, String constraints, List<Double> values) {
    Case(Network before, String formula, String constraints, double... theta) {
      this(before, formula, constraints, Arrays.stream(theta).boxed().toList());
    }

    double[] theta() {
      return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public String toString() {
      return formula + " " + constraints;
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case(
              PATH,
              "Form(~edges + absdiff('age')) + Persist(~edges + nodematch('sex'))",
              "",
              -1,
              -2,
              1,
              -1.5),
          new Case(PATH, "Form(~edges + triangle) + Persist(~edges + isolates)", "", -3, 2, 0, -2),
          new Case(ARCS, "Form(~edges + mutual) + Diss(~edges + mutual)", "", -3, 4, 0.5, -2),
          new Case(MODES, "Form(~edges + cycle(4)) + Persist(~edges + b2star(2))", "", -2, 2, 0, 1),
          new Case(
              PATH, "Cross(~edges + concurrent) + Change(~edges + kstar(2))", "", 0, -1, -2, 1),
          new Case(PATH, Runs.EDGES, "bd(maxout=1)", -0.5, 1),
          new Case(PATH, Runs.EDGES, "Form(~bd(maxout=2)) + blocks('sex', levels2=1)", 0, 1),
          new Case(
              PATH, "edges + stability + Persist(~edge.ages + newisolates(1))", "", -1, 2, 0.3, -1),
          new Case(
              PATH,
              "Form(~edges + degree(4) + nodematch('sex')) + Persist(~edges)",
              "",
              0.5,
              Double.NEGATIVE_INFINITY,
              Double.NaN,
              Double.POSITIVE_INFINITY));

  /** Each case by enumeration or exactly, by the sparse sampler on a bulk, and by Gibbs sweeps. */
  static Stream<Arguments> cases() {
    return CASES.stream()
        .flatMap(
            each ->
                Stream.of(
                    Arguments.of(each, "", 1000),
                    Arguments.of(each, "sparse", 0),
                    Arguments.of(each, "gibbs", 1000)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void outcomesHaveTheEnumeratedProbabilities(Case given, String sampler, int listLimit) {
    Model model =
        BruteForce.compile(
            Studies.of(given.before(), given.before()), given.formula(), given.constraints());
    Frame frame = model.frame(0, 1);
    Network none = Network.empty(frame.shape());
    BoundTransition transition =
        new BoundTransition(
            0, 1, "", List.of(), given.before(), none, none, none, model.bind(frame));
    BruteForce truth = new BruteForce(transition);
    Supplier<Network> outcomes =
        Dynamics.of(model, null, SamplerChoice.of(BruteForce.PLUGINS, sampler))
            .under(Rules.DEFAULT.withListLimit(listLimit))
            .outcomes(transition, given.theta(), 1);

    double[] finite =
        Arrays.stream(given.theta()).map(x -> Math.max(-40, Math.min(40, x))).toArray();
    double[] probabilities = truth.probabilities(finite);
    int[] counts = new int[probabilities.length];
    for (int draw = 0; draw < DRAWS; draw++) {
      counts[truth.code(outcomes.get())]++;
    }
    assertFits(counts, probabilities);
  }

  @Test
  void modesThatNoChainCouldCrossAreWeighedExactly() {
    // The empty and the full graph are equally likely, and all between them next to impossible.
    DynamicNetwork network =
        Runs.fromNoTies(FIVE, "Form(~edges + triangle) + Persist(~edges)", -12, 12, -50).start();
    int full = 0;
    for (int draw = 0; draw < 400; draw++) {
      network.restart(Network.empty(FIVE), (tail, head) -> 1);
      network.step();
      full += network.graph().tieCount() == 10 ? 1 : 0;
    }
    assertThat(full).isBetween(160, 240);
  }

  /** Pearson's test, with the outcomes in order of probability and pooled until 10 are expected. */
  private static void assertFits(int[] counts, double[] probabilities) {
    List<Integer> order =
        IntStream.range(0, counts.length)
            .boxed()
            .sorted(Comparator.comparingDouble(code -> probabilities[code]))
            .toList();
    double statistic = 0;
    int classes = 0;
    double expected = 0;
    double observed = 0;
    for (int code : order) {
      assertThat(counts[code] == 0 || probabilities[code] > 1e-12).as("allowed").isTrue();
      expected += DRAWS * probabilities[code];
      observed += counts[code];
      if (expected >= 10) {
        statistic += Math.pow(observed - expected, 2) / expected;
        classes++;
        expected = 0;
        observed = 0;
      }
    }
    assertThat(classes).isGreaterThan(5);
    assertThat(statistic)
        .isLessThan(new ChiSquaredDistribution(classes - 1).inverseCumulativeProbability(0.9999));
  }
}
