package org.stergm.core.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stergm.api.data.Network;
import org.stergm.api.data.Shape;
import org.stergm.api.sample.Kernel;
import org.stergm.api.sample.Sampler;
import org.stergm.core.model.BoundTransition;
import org.stergm.core.run.Streams;
import org.stergm.core.testing.BruteForce;
import org.stergm.core.testing.Studies;

/** Each sampler's draws against the full distribution, with the dyads listed and in cells. */
class SamplerEnumerationTest {
  private static final int DRAWS = 12_000;

  /** Sweeps between draws, so that the chi-squared test may take them as independent. */
  private static final int INTERVAL = 30;

  private record Case(
      Scope scope, Network before, String formula, String constraints, List<Double> theta) {
    @Override
    public String toString() {
      return formula + " " + constraints;
    }
  }

  private static final Network DIRECTED = Studies.network(Shape.directed(4), 0, 1, 1, 2, 3, 1);
  private static final Network UNDIRECTED = Studies.network(Shape.undirected(5), 0, 1, 1, 2);
  private static final Network PATH = Studies.network(Shape.undirected(5), 0, 1, 1, 2, 2, 3);
  private static final Network BIPARTITE = Studies.network(Shape.bipartite(3, 4), 0, 3, 1, 3, 1, 4);
  private static final Network DENSE =
      Studies.network(Shape.undirected(5), 0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3, 3, 4, 2, 4);

  private static final List<Case> INDEPENDENT =
      List.of(
          new Case(
              Scope.FORMATION,
              DIRECTED,
              "Form(~edges + nodematch('sex') + absdiff('age'))",
              "",
              List.of(-1.5, 1.0, -1.0)),
          new Case(
              Scope.JOINT,
              UNDIRECTED,
              "Cross(~edges) + Change(~nodecov('age'))",
              "",
              List.of(-1.0, -1.0)));

  /** None has a second mode at the full graph, where a chain would stay for thousands of sweeps. */
  private static final List<Case> DEPENDENT =
      List.of(
          new Case(
              Scope.FORMATION,
              DIRECTED,
              "Form(~edges + mutual + transitiveties)",
              "",
              List.of(-3.0, 2.2, 0.7)),
          new Case(
              Scope.FORMATION,
              UNDIRECTED,
              "Form(~edges + nodematch('sex') + triangle)",
              "",
              List.of(-3.0, 0.5, 1.8)),
          new Case(Scope.FORMATION, PATH, "Form(~edges + cycle(4))", "", List.of(-2.8, 0.75)),
          new Case(Scope.FORMATION, BIPARTITE, "Form(~edges + cycle(4))", "", List.of(-2.6, 0.8)),
          new Case(
              Scope.FORMATION,
              UNDIRECTED,
              "Form(~edges + concurrent)",
              "Form(~bd(maxout=2))",
              List.of(-0.5, -0.8)),
          new Case(
              Scope.PERSISTENCE,
              DENSE,
              "Persist(~edges + gwesp(0.5, fixed=TRUE))",
              "",
              List.of(-1.0, 0.5)),
          new Case(
              Scope.JOINT,
              UNDIRECTED,
              "Form(~triangle) + Persist(~degree(1)) + Cross(~edges + concurrent) + Change(~isolates)",
              "bd(maxout=3)",
              List.of(0.9, 0.5, -1.0, -0.4, 0.3)));

  static Stream<Arguments> cases() {
    List<Arguments> cases = new ArrayList<>();
    for (long listLimit : new long[] {0, Layout.LIST_LIMIT}) {
      for (Sampler sampler : BruteForce.PLUGINS.all(Sampler.class)) {
        INDEPENDENT.forEach(model -> cases.add(arguments(sampler.name(), listLimit, model)));
        if (!sampler.name().equals("exact")) {
          DEPENDENT.forEach(model -> cases.add(arguments(sampler.name(), listLimit, model)));
        }
      }
    }
    return cases.stream();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void drawsFollowTheModel(String sampler, long listLimit, Case model) {
    Network before = model.before();
    BoundTransition transition =
        BruteForce.compile(Studies.of(before, before), model.formula(), model.constraints())
            .transitions()
            .get(0);
    double[] theta = model.theta().stream().mapToDouble(Double::doubleValue).toArray();
    BruteForce all = new BruteForce(transition);
    double[] probabilities = all.probabilities(theta);
    double[] expected = new double[probabilities.length];
    for (int code = 0; code < expected.length; code++) {
      expected[all.code(model.scope().network().apply(before, all.network(code)))] +=
          DRAWS * probabilities[code];
    }

    Columns columns = new Columns(transition.terms(), model.scope());
    Layout layout =
        Layout.of(model.scope(), new Fold(columns), before, transition.fixed(), listLimit);
    BlockState state =
        new BlockState(
            View.of(model.scope(), columns, before, before),
            layout,
            new Odds(layout, columns.eta(theta)),
            before,
            columns.count(),
            Integer.MAX_VALUE);
    Kernel kernel =
        SamplerChoice.of(BruteForce.PLUGINS, sampler).choose(state).start(state, Streams.of(1));
    kernel.prepare();
    double[] seen = new double[expected.length];
    for (int draw = -10; draw < DRAWS; draw++) {
      for (int sweep = kernel.isExact() ? 1 : INTERVAL; sweep > 0; sweep--) {
        kernel.sweep();
      }
      seen[all.code(state.graph())] += draw < 0 ? 0 : 1;
    }
    assertThat(chiSquaredTail(expected, seen)).isGreaterThan(1e-4);
  }

  /** Pools the rare networks, and gives 0 if an impossible one was drawn. */
  private static double chiSquaredTail(double[] expected, double[] seen) {
    double statistic = 0;
    int cells = 0;
    double rareExpected = 1;
    double rareSeen = 1;
    for (int code = 0; code < expected.length; code++) {
      if (expected[code] == 0 && seen[code] > 0) {
        return 0;
      } else if (expected[code] < 10) {
        rareExpected += expected[code];
        rareSeen += seen[code];
      } else {
        statistic += Math.pow(seen[code] - expected[code], 2) / expected[code];
        cells++;
      }
    }
    statistic += Math.pow(rareSeen - rareExpected, 2) / rareExpected;
    return 1 - new ChiSquaredDistribution(cells).cumulativeProbability(statistic);
  }
}
