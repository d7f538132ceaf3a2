package org.stergm.terms.star;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stergm.api.data.Direction;
import org.stergm.api.data.Graph;
import org.stergm.api.data.Shape;
import org.stergm.api.term.Covariate;
import org.stergm.api.term.Statistic;
import org.stergm.api.term.Term;
import org.stergm.api.term.TermFamily;
import org.stergm.terms.common.Help;
import org.stergm.terms.common.Levels;
import org.stergm.terms.common.Side;
import org.stergm.terms.tally.Score;

/** How varied the neighbours of each node are (Hoffman and others 2023). */
public final class DiversityTerms implements TermFamily {
  private static final String FORM = "A node favours new partners unlike any that it has.";
  private static final String PERSIST = "A node keeps longer the partners unlike its others.";

  /** For {@link ServiceLoader}. */
  public DiversityTerms() {}

  @Override
  public List<Term> terms() {
    return Stream.of(Side.values())
        .flatMap(side -> Stream.of(distinct(side), range(side)))
        .toList();
  }

  /** The side on which the neighbours' attribute is read. */
  private static Side leaves(Side centres) {
    return switch (centres) {
      case FIRST_MODE -> Side.SECOND_MODE;
      case SECOND_MODE -> Side.FIRST_MODE;
      default -> Side.BOTH;
    };
  }

  private static String sumOver(Side side) {
    return "The sum over " + side.nodeWord() + "s of ";
  }

  private static Term distinct(Side side) {
    String name = side.attributePrefix() + "factordistinct";
    return Term.of(
        side.signature(name, sumOver(side) + "the number of levels among their partners.")
            .required("attr", Help.CATEGORIES)
            .optional("levels", "TRUE", Help.LEVELS)
            .meaning(FORM, PERSIST)
            .example(name + "(\"group\")")
            .example(name + "(\"group\", levels=-1)")
            .build(),
        (arguments, transition) -> {
          Levels levels =
              Levels.selected(arguments, "levels", leaves(side).factor(arguments, "attr"));
          LikeLeaves rule = new LikeLeaves(Score.atLeast(1), (centre, level) -> 0);
          return new StarStatistic(List.of(name + "." + levels.label()), side, levels, rule);
        });
  }

  private static Term range(Side side) {
    String name = side.attributePrefix() + "covrange";
    String summary = sumOver(side) + "the range of an attribute among their partners.";
    return Term.of(
        side.signature(name, summary)
            .required("attr", Help.NUMBER)
            .definition(
                side == Side.BOTH
                    ? summary + " With direction, nodeicovrange plus nodeocovrange."
                    : summary)
            .meaning(FORM, PERSIST)
            .example(name + "(\"age\")")
            .build(),
        (arguments, transition) -> {
          List<Covariate> covariates = leaves(side).covariates(arguments, "attr");
          if (covariates.size() != 1) {
            throw arguments.error("attr", name + " takes one attribute");
          }
          Ranges ranges = new Ranges(side, covariates.get(0).values());
          return Statistic.of(
              name + "." + covariates.get(0).label(), ranges::sum, ranges::onAdding);
        });
  }

  /** The ranges of a covariate among the receivers of each tail, and the senders to each head. */
  private static final class Ranges {
    private final Side side;
    private final double[] values;

    Ranges(Side side, double[] values) {
      this.side = side;
      this.values = values;
    }

    double sum(Graph graph) {
      Shape shape = graph.shape();
      double sum = 0;
      for (int node = side.start(shape); node < side.end(shape); node++) {
        sum += side.hasTail() || !shape.isDirected() ? range(graph, node, Direction.OUT) : 0;
        sum += side.hasHead() && shape.isDirected() ? range(graph, node, Direction.IN) : 0;
      }
      return sum;
    }

    private double range(Graph graph, int node, Direction direction) {
      DoubleSummaryStatistics among =
          IntStream.range(0, graph.degree(node, direction))
              .mapToDouble(k -> values[graph.neighbour(node, direction, k)])
              .summaryStatistics();
      return among.getCount() == 0 ? 0 : among.getMax() - among.getMin();
    }

    double onAdding(Graph graph, int tail, int head) {
      return (side.hasTail() ? widening(graph, tail, Direction.OUT, values[head]) : 0)
          + (side.hasHead() ? widening(graph, head, Direction.IN, values[tail]) : 0);
    }

    /** How far a value lies outside those of a node's neighbours. */
    private double widening(Graph graph, int node, Direction direction, double value) {
      int degree = graph.degree(node, direction);
      double above = Double.POSITIVE_INFINITY;
      double below = Double.POSITIVE_INFINITY;
      for (int k = 0; k < degree; k++) {
        double gap = value - values[graph.neighbour(node, direction, k)];
        above = Math.min(above, gap);
        below = Math.min(below, -gap);
      }
      return degree == 0 ? 0 : Math.max(0, Math.max(above, below));
    }
  }
}
