package org.stergm.api.fit;

import java.io.Serializable;
import java.util.List;

/**
 * The targets that a model was fitted to, and what a fresh run of the fitted model made of them. It
 * holds no network: a simulation reaches equilibrium by running {@link #burnIn} steps. Immutable.
 */
public final class Equilibrium implements Serializable {
  private static final long serialVersionUID = 1;

  /** How the mean of the fresh run stands to a target. Verdicts may be added. */
  public enum Verdict {
    /** They differ by no more than Monte Carlo error. */
    AGREES,
    /** Too few coefficients to meet every target leave a gap, but within sampling error. */
    CLOSE,
    /** They differ. Only an approximation is reported with this verdict. */
    MISSES
  }

  private final String formula;
  private final List<Target> targets;
  private final int burnIn;
  private final long steps;
  private final double departureRate;
  private final String note;

  private Equilibrium(Builder builder) {
    formula = builder.formula;
    targets = builder.targets;
    burnIn = builder.burnIn;
    steps = builder.steps;
    departureRate = builder.departureRate;
    note = builder.note;
  }

  public static Builder builder(String formula, List<Target> targets) {
    return new Builder(formula, targets);
  }

  /** The formula of the targets, in bare terms. It may have statistics that were not targets. */
  public String formula() {
    return formula;
  }

  /** In the order of the formula. */
  public List<Target> targets() {
    return targets;
  }

  /** Whether the fresh run missed no target. */
  public boolean isConverged() {
    return targets.stream().noneMatch(target -> target.verdict() == Verdict.MISSES);
  }

  /** The steps that take the model from the last wave of its study into equilibrium. */
  public int burnIn() {
    return burnIn;
  }

  /** The length of the fresh run after its burn-in, summed over its chains. */
  public long steps() {
    return steps;
  }

  /** The chance a step with which the fit expects a node to leave and be replaced. */
  public double departureRate() {
    return departureRate;
  }

  /** How the estimate was found and judged, in sentences. */
  public String note() {
    return note;
  }

  /** One statistic's target, and its mean in the fresh run. Immutable. */
  public static final class Target implements Serializable {
    private static final long serialVersionUID = 1;

    private final String name;
    private final double value;
    private final double mean;
    private final double sd;
    private final double mcError;
    private final Verdict verdict;

    private Target(
        String name, double value, double mean, double sd, double mcError, Verdict verdict) {
      this.name = name;
      this.value = value;
      this.mean = mean;
      this.sd = sd;
      this.mcError = mcError;
      this.verdict = verdict;
    }

    public static Target of(
        String name, double value, double mean, double sd, double mcError, Verdict verdict) {
      return new Target(name, value, mean, sd, mcError, verdict);
    }

    public String name() {
      return name;
    }

    /** The mean that was asked for. */
    public double value() {
      return value;
    }

    /** The mean that the fresh run had. */
    public double mean() {
      return mean;
    }

    /** The standard deviation of the statistic over the networks of that run. */
    public double sd() {
      return sd;
    }

    /** How much {@link #mean} varies between seeds, through both the estimate and the run. */
    public double mcError() {
      return mcError;
    }

    public Verdict verdict() {
      return verdict;
    }
  }

  /** Collects the parts of an equilibrium. Not thread-safe. */
  public static final class Builder {
    private final String formula;
    private final List<Target> targets;
    private int burnIn;
    private long steps;
    private double departureRate;
    private String note = "";

    private Builder(String formula, List<Target> targets) {
      this.formula = formula;
      this.targets = List.copyOf(targets);
    }

    /** Sets the lengths of the fresh run. */
    public Builder run(int burnIn, long steps) {
      this.burnIn = burnIn;
      this.steps = steps;
      return this;
    }

    public Builder departureRate(double departureRate) {
      this.departureRate = departureRate;
      return this;
    }

    public Builder note(String note) {
      this.note = note;
      return this;
    }

    public Equilibrium build() {
      return new Equilibrium(this);
    }
  }
}
