package org.stergm.core.draw;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.stergm.api.ModelException;
import org.stergm.api.data.Network;
import org.stergm.api.fit.Block;
import org.stergm.api.fit.Chain;
import org.stergm.api.fit.Parameter;
import org.stergm.core.block.Parts;
import org.stergm.core.block.SamplerChoice;
import org.stergm.core.block.Scope;
import org.stergm.core.block.TransitionBlock;
import org.stergm.core.formula.Texts;
import org.stergm.core.model.BoundTerm;
import org.stergm.core.model.BoundTransition;
import org.stergm.core.model.Model;
import org.stergm.core.model.Operator;
import org.stergm.core.numeric.SparseRows;
import org.stergm.core.numeric.SparseVector;
import org.stergm.core.run.Streams;

/** The law of a transition's later wave at given coefficients, as its blocks. Thread-safe. */
public final class OneStep {
  private final Model model;
  private final BoundTransition transition;
  private final double[] theta;
  private final List<Block> blocks = new ArrayList<>();

  /** For each block, a row for each parameter: the derivative of η with respect to it. */
  private final List<SparseRows> jacobians = new ArrayList<>();

  OneStep(Model model, BoundTransition transition, double[] theta, SamplerChoice samplers) {
    this.model = model;
    this.transition = transition;
    this.theta = theta;
    for (Scope scope : Parts.scopes(model)) {
      Block block = new TransitionBlock(transition, scope, samplers.withoutAlternation());
      blocks.add(block);
      jacobians.add(jacobian(block));
    }
  }

  private SparseRows jacobian(Block block) {
    SparseRows rows = new SparseRows();
    SparseVector row = new SparseVector();
    for (int parameter = 0; parameter < theta.length; parameter++) {
      double[] derivative = block.derivative(theta, parameter);
      row.clear();
      for (int k = 0; k < derivative.length; k++) {
        if (derivative[k] != 0 && Double.isFinite(derivative[k])) {
          row.add(k, derivative[k]);
        }
      }
      rows.add(row);
    }
    return rows;
  }

  public BoundTransition transition() {
    return transition;
  }

  /** Starts chains at the transition's later wave, with all its modelled dyads free. */
  public Walk walk(long seed) {
    return walk(seed, Optional::of);
  }

  /** Starts chains in which only the missing dyads are free. Read only their statistics. */
  public Walk clampedWalk(long seed) {
    return walk(seed, Block::clamped);
  }

  private Walk walk(long seed, Function<Block, Optional<Block>> choice) {
    List<Walk.Leg> legs = new ArrayList<>();
    for (int k = 0; k < blocks.size(); k++) {
      Optional<Block> block = choice.apply(blocks.get(k));
      if (block.isPresent()) {
        Chain chain = block.get().chain(Streams.of(seed, k));
        chain.setEta(block.get().eta(theta));
        legs.add(new Walk.Leg(chain, jacobians.get(k)));
      }
    }
    return new Walk(this, legs);
  }

  int parameterCount() {
    return theta.length;
  }

  /**
   * The statistic of each parameter where the chains start. That of a curved term's parameter is
   * the term's counts, weighed as the parameter enters η.
   */
  public double[] startingStatistics() {
    double[] statistics = new double[theta.length];
    Map<Operator, Network> graphs = new EnumMap<>(Operator.class);
    for (BoundTerm term : transition.terms()) {

      Network graph =
          graphs.computeIfAbsent(
              term.operator(), op -> op.apply(transition.before(), transition.after()));
      double[] values = term.valuesOn(graph);
      for (int parameter : term.parameters()) {
        double[] derivative = term.derivative(theta, parameter);
        for (int k = 0; k < values.length; k++) {
          statistics[parameter] += Double.isFinite(derivative[k]) ? derivative[k] * values[k] : 0;
        }
      }
    }
    return statistics;
  }

  ModelException degenerate() {
    List<String> suspects =
        model.parameters().stream()
            .filter(p -> !p.isDyadIndependent())
            .map(Parameter::label)
            .toList();
    return new ModelException(
        "the fitted model is degenerate: simulated for %s, it runs off towards the full graph.%s"
            .formatted(
                transition.label(),
                suspects.isEmpty()
                    ? " Check its coefficients."
                    : " Look at "
                        + Texts.list(suspects)
                        + "; try a term that levels off, such as gwesp, or --method cmle."));
  }
}
