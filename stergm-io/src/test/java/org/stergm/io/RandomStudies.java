package org.stergm.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stergm.api.data.Attribute;
import org.stergm.api.data.DyadValues;
import org.stergm.api.data.Kind;
import org.stergm.api.data.Network;
import org.stergm.api.data.Panel;
import org.stergm.api.data.Shape;
import org.stergm.api.data.Study;
import org.stergm.api.data.Wave;
import org.stergm.api.fit.Coefficient;
import org.stergm.api.fit.Deviance;
import org.stergm.api.fit.Diagnostics;
import org.stergm.api.fit.Fit;

/** Small panels with awkward labels, and fits of them. */
final class RandomStudies {
  private static final List<String> LABELS =
      List.of(
          "007",
          "7",
          "=1+1",
          "'=x",
          "-3",
          "a,b",
          "c;d",
          "say \"hi\"",
          "Ann Lee",
          "</b>&#1;",
          "Ñandú",
          "张三",
          "x|y",
          "back\\",
          "#1",
          "50%");

  private RandomStudies() {}

  /** The first and last waves have a tie, and everyone is in the first. */
  static Panel panel(
      RandomGenerator random, Kind kind, String name, boolean codes, boolean turnover) {
    int nodes = random.nextInt(4, 9);
    Shape shape =
        switch (kind) {
          case DIRECTED -> Shape.directed(nodes);
          case UNDIRECTED -> Shape.undirected(nodes);
          case BIPARTITE -> Shape.bipartite(2, nodes - 2);
        };
    List<String> ids = new ArrayList<>(LABELS);
    Collections.shuffle(ids, new Random(random.nextLong()));
    int count = random.nextInt(2, 5);
    List<Wave> waves = new ArrayList<>();
    for (int wave = 1; wave <= count; wave++) {
      waves.add(
          wave(
              random,
              shape,
              wave,
              wave == 1 || wave == count,
              codes,
              turnover && wave > 1 ? 1 : -1));
    }
    return Panel.of(name, ids.subList(0, nodes), waves);
  }

  private static Wave wave(
      RandomGenerator random, Shape shape, int label, boolean tied, boolean codes, int absent) {
    Network.Builder ties = Network.builder(shape);
    Network.Builder missing = Network.builder(shape);
    Network.Builder structural = Network.builder(shape);
    DyadValues.Builder values = DyadValues.builder(shape).add(0, 3, 0.1);
    double density = tied || random.nextBoolean() ? 0.3 : 0;
    shape.forEachDyad(
        (i, j) -> {
          if (i != absent && j != absent) {
            boolean tie = (tied && i == 0 && j == 3) || random.nextDouble() < density;
            if (tie) {
              ties.add(i, j);
              values.add(i, j, random.nextGaussian());
            }
            if (codes && random.nextInt(5) == 0) {
              (tie || random.nextBoolean() ? structural : missing).add(i, j);
            }
          }
        });
    int nodes = shape.nodeCount();
    Wave.Builder wave =
        Wave.builder(Integer.toString(label), ties.build())
            .missing(missing.build())
            .structural(structural.build())
            .dyadic("w", values.build())
            .attribute(
                "mode",
                Attribute.ofLogicals(
                    IntStream.range(0, nodes)
                        .mapToObj(k -> k == absent ? null : Boolean.valueOf(k < 2))
                        .toList()))
            .attribute(
                "x",
                Attribute.ofNumbers(
                    IntStream.range(0, nodes)
                        .mapToDouble(
                            k -> k == absent || k == 2 ? Double.NaN : random.nextGaussian())
                        .toArray()))
            .attribute(
                "group",
                Attribute.ofTexts(
                    IntStream.range(0, nodes)
                        .mapToObj(k -> k == absent ? null : LABELS.get(5 + k))
                        .toList()));
    return (absent < 0 ? wave : wave.absent(absent)).build();
  }

  static Fit fit(RandomGenerator random, Kind kind) {
    Study study =
        Study.of(
                List.of(
                    panel(random, kind, "a", true, true), panel(random, kind, "b", false, false)))
            .withImputation(List.of(Study.Imputation.NEXT, Study.Imputation.ZERO))
            .withCovariatesFrom(Study.CovariatesFrom.START)
            .withMissingAttributes(Study.MissingAttributes.CARRY);
    return Fit.builder(study, "Form(~edges + offset(mutual))", "cmle", random.nextLong())
        .constraints("bd(maxout=2)")
        .command("stergm fit \"x\"")
        .coefficients(
            List.of(
                Coefficient.of("Form", "edges", random.nextGaussian()).withErrors(0.25, 0),
                Coefficient.offset("Form", "mutual", Double.NEGATIVE_INFINITY)))
        .covariance(
            new double[][] {
              {random.nextDouble(), Double.NaN}, {Double.NaN, Double.POSITIVE_INFINITY}
            },
            "inverse information")
        .deviances(List.of(Deviance.of("Form", 1L << 40, 1, 12.5, 0.1)))
        .diagnostics(
            List.of(
                Diagnostics.of(
                    "Form",
                    "gibbs",
                    3,
                    1000,
                    0.4,
                    List.of(
                        Diagnostics.Trace.of("Form~edges", 900, 1.01, new double[] {1, -2.5})))))
        .messages(List.of("a notice"), List.of("a warning"))
        .build();
  }
}
