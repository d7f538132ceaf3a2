package org.stergm.core.sim;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stergm.api.ModelException;
import org.stergm.api.data.Dyads;
import org.stergm.api.data.Graph;
import org.stergm.api.sample.Kernel;
import org.stergm.core.block.BlockState;
import org.stergm.core.block.Columns;
import org.stergm.core.block.Layout;
import org.stergm.core.block.Listing;
import org.stergm.core.block.Odds;
import org.stergm.core.block.Runaway;
import org.stergm.core.block.Scope;
import org.stergm.core.block.View;
import org.stergm.core.model.Operator;
import org.stergm.core.numeric.SparseVector;

/**
 * A process that a sampler draws. Its graphs, trackers and kernel live on from step to step; each
 * step starts the chain from no change.
 */
final class ChainDraw implements Draw {
  private final Stage stage;
  private final Scope scope;
  private final List<View> views;
  private final Layouts layouts;
  private final BlockState state;
  private final Kernel kernel;
  private final Violations violations;
  private final ChainLength length;
  private final @Nullable Enumerator enumerator;
  private final SparseVector scratch = new SparseVector();
  private Layout layout;
  private Odds odds;
  private double[] eta;

  ChainDraw(Stage stage, Scope scope, Dynamics dynamics, ChainLength length, double[] theta) {
    this.stage = stage;
    this.scope = scope;
    this.length = length;
    Columns columns = stage.columns(scope);
    views = View.of(scope, columns, stage.ties()::graphOf);
    layouts = new Layouts(stage, scope, dynamics.rules().listLimit());
    layout = layouts.next();
    eta = columns.eta(theta);
    odds = new Odds(layout, eta);
    state = new BlockState(views, layout, odds, columns.count());
    state.restart(layout, odds, Integer.MAX_VALUE);
    kernel = dynamics.samplers().choose(state).start(state, stage.random());
    violations = new Violations(columns, views, stage.binding());
    boolean mayEnumerate = !dynamics.samplers().isNamed() && !state.isDyadIndependent();
    enumerator = mayEnumerate ? new Enumerator(state, columns, stage.random()) : null;
  }

  @Override
  public void setCoefficients(double[] theta) {
    double[] newEta = stage.columns(scope).eta(theta);
    if (!Arrays.equals(eta, newEta)) {
      eta = newEta;
      odds = new Odds(layout, eta);
    }
  }

  @Override
  public void age() {
    for (View view : views) {
      scratch.clear();
      view.age(scratch);
    }
  }

  @Override
  public long draw(Changes changes) {
    long before = state.updates();
    layout = layouts.next();
    odds = odds.relisted(layout.listing());
    try {
      restart();
      if (state.free().count() <= Enumerator.MOST_DYADS && enumerator != null) {
        enumerator.draw(eta);
        violations.requireNone(state);
      } else if (state.free().count() > 0) {
        sample();
      }
    } catch (Runaway runaway) {
      throw stage.limit().passedBy(scope);
    }
    collect(changes);
    return state.updates() - before + layout.listing().size();
  }

  private void restart() {
    int held = scope.frees(true) ? 0 : stage.ties().size();
    state.restart(layout, odds, stage.limit().ties() - held);
  }

  private void sample() {
    if (kernel.isExact()) {
      requireRoom();
      prepare();
      kernel.sweep();
      return;
    }
    length.notice(eta, stage.ties().size());
    Changes trial = new Changes();
    while (length.wantsPilot()) {
      runChain();
      violations.requireSomeMove(state, scope);
      trial.clear();
      collect(trial);
      undo(trial);
      restart();
    }
    runChain();
  }

  /** An exact sampler gathers its ties before it forms any, so they are counted beforehand. */
  private void requireRoom() {
    double expected = 0;
    for (int cell = 0; cell < odds.count(); cell++) {
      expected += (double) odds.size(cell) / (1 + Math.exp(-odds.logOddsBound(cell)));
    }
    if (expected > 8.0 * stage.limit().ties() + 1e6) {
      throw stage.limit().passedBy(scope);
    }
  }

  private void prepare() {
    kernel.prepare();
    violations.resolve(state, kernel);
  }

  private void runChain() {
    prepare();
    if (!length.run(kernel, state, this::changedCount)) {
      throw new ModelException(
          ("the chain of a step cannot mix under %s: its statistics still drift after %s sweeps,"
                  + " so any result would be biased. The model may be nearly degenerate: weaken"
                  + " those coefficients, or try another --sampler.")
              .formatted(stage.binding().suspects(scope), length.sweeps()));
    }
  }

  private int changedCount() {
    Changes changes = new Changes();
    collect(changes);
    return changes.size();
  }

  private void collect(Changes changes) {
    Listing listing = layout.listing();
    for (int k = 0; scope.frees(false) && k < state.freeTieCount(); k++) {
      int index = listing.indexOf(state.freeTie(k));
      if (index < 0 || !listing.wasTied(index)) {
        changes.add(state.freeTie(k), true);
      }
    }
    for (int index = 0; index < listing.size() && listing.wasTied(index); index++) {
      long tie = listing.dyad(index);
      if (!state.graph().hasTie(Dyads.tail(tie), Dyads.head(tie))) {
        changes.add(tie, false);
      }
    }
  }

  @Override
  public void keep(Changes changes) {
    violations.keep(state);
    settle(changes, true);
  }

  @Override
  public void undo(Changes changes) {
    violations.keep(state);
    settle(changes, false);
  }

  @Override
  public void drop(Changes ended) {
    for (View view : views) {
      for (int k = 0; k < ended.size() && view.operator().isTied(true, true); k++) {
        scratch.clear();
        violations.turn(view, ended.tail(k), ended.head(k), false, scratch);
      }
    }
  }

  /** Makes the views those of a step that starts from the later wave, or else the earlier. */
  private void settle(Changes changes, boolean onLater) {
    for (View view : views) {
      Operator operator = view.operator();
      for (int k = 0; k < changes.size(); k++) {
        boolean formed = changes.isFormed(k);
        boolean ownValue = scope.frees(!formed) == formed;
        boolean wanted = operator.isTied(formed == onLater, formed == onLater);
        if (wanted != operator.isTied(!formed, ownValue)) {
          scratch.clear();
          violations.turn(view, changes.tail(k), changes.head(k), wanted, scratch);
        }
      }
    }
  }

  @Override
  public Optional<Graph> graph() {
    return Optional.of(state.graph());
  }
}
