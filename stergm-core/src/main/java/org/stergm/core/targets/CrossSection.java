package org.stergm.core.targets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.stergm.api.ModelException;
import org.stergm.api.data.Dyads;
import org.stergm.api.data.Graph;
import org.stergm.api.data.Network;
import org.stergm.api.sample.Kernel;
import org.stergm.api.term.DyadPattern;
import org.stergm.api.term.DyadStatistic;
import org.stergm.api.term.Restriction;
import org.stergm.api.term.Sink;
import org.stergm.api.term.Statistic;
import org.stergm.api.term.Tracker;
import org.stergm.core.block.BlockState;
import org.stergm.core.block.Columns;
import org.stergm.core.block.Fold;
import org.stergm.core.block.Layout;
import org.stergm.core.block.Odds;
import org.stergm.core.block.Runaway;
import org.stergm.core.block.SamplerChoice;
import org.stergm.core.block.Scope;
import org.stergm.core.block.View;
import org.stergm.core.model.BoundTerm;
import org.stergm.core.model.Frame;
import org.stergm.core.model.Model;
import org.stergm.core.model.Operator;
import org.stergm.core.numeric.SparseVector;
import org.stergm.core.numeric.Weights;

/** A chain on the formation model over all dyads, with the logarithm of duration as an offset. */
final class CrossSection extends MeasuredRun {
  private final Columns columns;
  private final Layout layout;
  private final BlockState state;
  private final Kernel kernel;

  /** What does not change from one chain to the next. */
  record Setup(Model model, TargetFormula formula, SamplerChoice samplers, double departureRate) {}

  CrossSection(Setup setup, double[] theta, int mostTies, RandomGenerator random) {
    super(setup.model, setup.formula, theta);
    Frame next = setup.model.next(0);
    Network empty = Network.empty(next.shape());
    List<BoundTerm> terms =
        new ArrayList<>(
            setup.model.bind(next.toBuilder().past(lag -> empty).ages(this::age).build()));
    List<BoundTerm> persistence =
        ClassTable.independentTerms(setup.model, terms).stream()
            .filter(term -> term.operator() == Operator.PERSIST)
            .toList();
    terms.add(new LogDuration(persistence, theta, setup.departureRate));
    columns = new Columns(terms, Scope.FORMATION);
    layout = Layout.of(Scope.FORMATION, new Fold(columns), empty, empty, Layout.LIST_LIMIT);
    state =
        new BlockState(
            View.of(Scope.FORMATION, columns, empty, empty),
            layout,
            new Odds(layout, columns.eta(theta)),
            empty,
            columns.count(),
            mostTies);
    kernel = setup.samplers.choose(state).start(state, random);
    kernel.prepare();
  }

  @Override
  Graph graph() {
    return state.graph();
  }

  @Override
  int age(int tail, int head) {
    return 1;
  }

  @Override
  public void setCoefficients(double[] theta) {
    super.setCoefficients(theta);
    state.setOdds(new Odds(layout, columns.eta(theta)));
    kernel.prepare();
  }

  @Override
  public void step() {
    try {
      kernel.sweep();
    } catch (Runaway runaway) {
      throw new ModelException("the network ran off towards the full graph.");
    }
  }

  /** The logarithm of each dyad's mean duration, as a formation term with the coefficient 1. */
  private static final class LogDuration implements BoundTerm, DyadStatistic {
    private final List<DyadStatistic> statistics;
    private final List<Tracker> values;
    private final int[] widths;
    private final Weights weights;
    private final double stay;
    private final SparseVector row = new SparseVector();

    LogDuration(List<BoundTerm> persistence, double[] theta, double departureRate) {
      statistics = persistence.stream().map(term -> (DyadStatistic) term.statistic()).toList();
      values = statistics.stream().<Tracker>map(statistic -> statistic::value).toList();
      widths = DyadEffects.widths(statistics);
      weights =
          new Weights(
              persistence.stream()
                  .flatMapToDouble(term -> Arrays.stream(term.eta(theta)))
                  .toArray());
      stay = (1 - departureRate) * (1 - departureRate);
    }

    @Override
    public void value(int tail, int head, Sink sink) {
      DyadEffects.fill(row, values, widths, Dyads.pack(tail, head));
      sink.add(0, -Math.log1p(-stay / (1 + Math.exp(-weights.times(row)))));
    }

    @Override
    public DyadPattern pattern() {
      return statistics.stream()
          .map(DyadStatistic::pattern)
          .reduce(DyadPattern.constant(), DyadPattern::and);
    }

    @Override
    public List<String> names() {
      return List.of("log.duration");
    }

    @Override
    public Operator operator() {
      return Operator.FORM;
    }

    @Override
    public Statistic statistic() {
      return this;
    }

    @Override
    public int[] parameters() {
      return new int[0];
    }

    @Override
    public double[] eta(double[] theta) {
      return new double[] {1};
    }

    @Override
    public double[] derivative(double[] theta, int parameter) {
      return new double[1];
    }

    @Override
    public Optional<Restriction> restriction() {
      return Optional.empty();
    }
  }
}
