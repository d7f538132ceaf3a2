package org.stergm.core.block;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.stergm.api.fit.Block;
import org.stergm.api.fit.Chain;
import org.stergm.core.model.BoundTransition;

/** The block that a scope makes of an observed transition, or its clamped twin. Thread-safe. */
public final class TransitionBlock implements Block {
  private final BoundTransition transition;
  private final Scope scope;
  private final SamplerChoice samplers;
  private final boolean isClamped;
  private final Columns columns;
  private final Fold fold;
  private final Optional<Block> clamped;
  private @Nullable Layout layout;
  private @Nullable Odds lastOdds;
  private volatile long observedDyads = -1;

  public TransitionBlock(BoundTransition transition, Scope scope, SamplerChoice samplers) {
    this(transition, scope, samplers, false);
  }

  private TransitionBlock(
      BoundTransition transition, Scope scope, SamplerChoice samplers, boolean isClamped) {
    this.transition = transition;
    this.scope = scope;
    this.samplers = samplers;
    this.isClamped = isClamped;
    columns = new Columns(transition.terms(), scope);
    fold = new Fold(columns);
    boolean hasTwin =
        !isClamped
            && Layout.only(transition.missing(), scope, fold, transition.before()).freeCount() > 0;
    clamped =
        hasTwin
            ? Optional.of(new TransitionBlock(transition, scope, samplers, true))
            : Optional.empty();
  }

  @Override
  public int panel() {
    return transition.panel();
  }

  @Override
  public int wave() {
    return transition.wave();
  }

  @Override
  public long observedDyads() {
    if (observedDyads < 0) {
      independentRows((statistics, values, length, ties, nonTies) -> {});
    }
    return observedDyads;
  }

  @Override
  public int statisticCount() {
    return columns.count();
  }

  @Override
  public boolean isDyadIndependent(int statistic) {
    return columns.isDyadIndependent(statistic);
  }

  boolean isConstraint(int statistic) {
    return columns.isConstraint(statistic);
  }

  @Override
  public double[] eta(double[] theta) {
    return columns.eta(theta);
  }

  @Override
  public double[] derivative(double[] theta, int parameter) {
    return columns.derivative(theta, parameter);
  }

  @Override
  public Optional<Block> clamped() {
    return clamped;
  }

  @Override
  public void independentRows(Rows rows) {
    observedDyads =
        isClamped ? 0 : new IndependentRows(transition, scope, columns, fold, rows).report();
  }

  @Override
  public boolean changeRows(long budget, RandomGenerator random, Rows rows) {
    return new ChangeRows(newState(), transition.missing(), columns, rows).report(budget, random);
  }

  @Override
  public Chain chain(RandomGenerator random) {
    BlockState state = newState();
    if (samplers.mayAlternate()) {
      state.allowAlternation();
    }
    return new BlockChain(this, state, samplers.choose(state), random);
  }

  private BlockState newState() {
    // No fit is near the data with ten times their ties, and a small network is left to run.
    long tieLimit = 10L * transition.after().tieCount() + 40_000;
    return new BlockState(
        View.of(scope, columns, transition.before(), transition.after()),
        layout(),
        odds(new double[columns.count()]),
        transition.before(),
        columns.count(),
        (int) Math.min(Integer.MAX_VALUE, tieLimit + transition.before().tieCount()));
  }

  private synchronized Layout layout() {
    if (layout == null) {
      layout =
          isClamped
              ? Layout.only(transition.missing(), scope, fold, transition.before())
              : Layout.of(scope, fold, transition.before(), transition.fixed(), Layout.LIST_LIMIT);
    }
    return layout;
  }

  synchronized Odds odds(double[] eta) {
    if (lastOdds == null || !lastOdds.isFor(eta)) {
      lastOdds = new Odds(layout(), eta);
    }
    return lastOdds;
  }
}
