package org.stergm.core;

import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.stergm.api.InputException;
import org.stergm.api.data.Study;
import org.stergm.api.fit.Estimator;
import org.stergm.api.fit.Fit;
import org.stergm.api.fit.Problem;
import org.stergm.core.block.SamplerChoice;
import org.stergm.core.model.Model;
import org.stergm.core.run.Engine;
import org.stergm.core.run.Named;
import org.stergm.core.run.Recorder;
import org.stergm.core.run.Streams;

/** The settings of one estimation, from {@link Stergm#fit}. Not thread-safe. */
public final class Fitting {
  private final Engine engine;
  private final Study study;
  private final String formula;
  private final Map<String, String> options = new TreeMap<>();
  private String method = "cmle";
  private String constraints = "";
  private String sampler = "";
  private double[] offsets = {};
  private long seed = Streams.drawSeed();

  Fitting(Engine engine, Study study, String formula) {
    this.engine = engine;
    this.study = study;
    this.formula = formula;
  }

  /** The estimator, by name; {@code cmle} by default. */
  public Fitting method(String method) {
    this.method = method;
    return this;
  }

  /** A formula of constraints, such as {@code bd(maxout=12)}. */
  public Fitting constraints(String constraints) {
    this.constraints = constraints;
    return this;
  }

  /** The coefficients of the {@code offset()} terms, in formula order. */
  public Fitting offsets(double... offsets) {
    this.offsets = offsets.clone();
    return this;
  }

  /** A sampler for every block, by name; by default each gets the one that suits it. */
  public Fitting sampler(String sampler) {
    this.sampler = sampler;
    return this;
  }

  /** The seed; by default one is drawn, and kept in the fit. */
  public Fitting seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** One of the estimator's own {@link Estimator#options options}. */
  public Fitting option(String name, String value) {
    options.put(name, value);
    return this;
  }

  public Fit run() {
    Estimator estimator = Named.find(engine.plugins(), Estimator.class, "method", method);
    requireKnownOptions(estimator);
    SamplerChoice samplers = SamplerChoice.of(engine.plugins(), sampler);
    Recorder messages = new Recorder(engine.listener());
    Model model = Model.compile(study, formula, constraints, engine.catalog(), messages);
    Fit blank = Fit.builder(study, formula, method, seed).constraints(constraints).build();
    Problem problem =
        new ModelProblem(
            model, model.start(offsets), samplers, options, blank, engine.workers(), messages);
    Fit fit = estimator.estimate(problem);
    fit.notices().forEach(messages::notice);
    fit.warnings().forEach(messages::warning);
    return fit.toBuilder().messages(messages.notices(), messages.warnings()).build();
  }

  private void requireKnownOptions(Estimator estimator) {
    for (String name : options.keySet()) {
      if (!estimator.options().contains(name)) {
        throw new InputException(
            "the method "
                + method
                + " has no option \""
                + name
                + "\". It takes "
                + (estimator.options().isEmpty()
                    ? "none"
                    : String.join(", ", new TreeSet<>(estimator.options())))
                + ".");
      }
    }
  }
}
