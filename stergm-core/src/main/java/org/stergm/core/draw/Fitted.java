package org.stergm.core.draw;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.stergm.api.InputException;
import org.stergm.api.Listener;
import org.stergm.api.Plugins;
import org.stergm.api.data.Network;
import org.stergm.api.data.Shape;
import org.stergm.api.data.Wave;
import org.stergm.api.fit.Fit;
import org.stergm.api.fit.Parameter;
import org.stergm.core.block.SamplerChoice;
import org.stergm.core.formula.Texts;
import org.stergm.core.model.BoundTransition;
import org.stergm.core.model.Catalog;
import org.stergm.core.model.Frame;
import org.stergm.core.model.Model;

/** A fit's model compiled again, with its blocks built when first needed. Thread-safe. */
public final class Fitted {
  private final Model model;
  private final double[] theta;
  private final SamplerChoice samplers;
  private final Map<Integer, OneStep> observed = new ConcurrentHashMap<>();

  /**
   * Compiles a fit.
   *
   * @param sampler the name of a sampler, or empty for the automatic choice
   * @throws InputException if the installed terms no longer give the fit's coefficients
   */
  public Fitted(Fit fit, String sampler, Plugins plugins, Listener listener) {
    samplers = SamplerChoice.of(plugins, sampler);
    model =
        Model.compile(fit.study(), fit.formula(), fit.constraints(), Catalog.of(plugins), listener);
    theta = fit.estimates();
    List<String> expected = model.parameters().stream().map(Parameter::label).toList();
    List<String> saved =
        fit.coefficients().stream().map(row -> row.process() + "~" + row.name()).toList();
    if (!expected.equals(saved)) {
      throw new InputException(
          "the fit has the coefficients %s, but its formula now gives %s. Fit the model again."
              .formatted(Texts.list(saved), Texts.list(expected)));
    }
  }

  public Model model() {
    return model;
  }

  public double[] theta() {
    return theta.clone();
  }

  /** One of the model's observed transitions, by index. */
  public OneStep observed(int index) {
    BoundTransition transition = model.transitions().get(index);
    return observed.computeIfAbsent(index, k -> new OneStep(model, transition, theta, samplers));
  }

  /** The step after a panel's last wave, in which that wave's structural dyads stay as they are. */
  public OneStep next(int panel) {
    Frame frame = model.next(panel);
    List<Wave> waves = model.study().panels().get(panel).waves();
    List<Integer> nodes =
        IntStream.range(0, frame.shape().nodeCount()).mapToObj(frame::node).toList();
    Network before = Network.copyOf(frame.past(1));
    Network structural = restrict(waves.get(waves.size() - 1).structural(), nodes, frame.shape());
    BoundTransition step =
        new BoundTransition(
            panel,
            waves.size(),
            "the step after the last wave",
            nodes,
            before,
            before,
            Network.empty(frame.shape()),
            structural,
            model.bind(frame));
    return new OneStep(model, step, theta, samplers);
  }

  /** Those dyads of a panel that lie among some of its nodes, numbered as these are listed. */
  public static Network restrict(Network dyads, List<Integer> nodes, Shape shape) {
    int[] members = new int[dyads.nodeCount()];
    Arrays.fill(members, -1);
    for (int member = 0; member < nodes.size(); member++) {
      members[nodes.get(member)] = member;
    }
    Network.Builder restricted = Network.builder(shape);
    dyads.forEachTie(
        (tail, head) -> {
          if (members[tail] >= 0 && members[head] >= 0) {
            restricted.add(members[tail], members[head]);
          }
        });
    return restricted.build();
  }
}
