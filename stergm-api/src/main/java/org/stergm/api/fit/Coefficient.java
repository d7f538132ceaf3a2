package org.stergm.api.fit;

import java.io.Serializable;

/** One row of a fit. What is unknown is NaN. Immutable. */
public final class Coefficient implements Serializable {
  private static final long serialVersionUID = 1;

  private final String process;
  private final String name;
  private final double estimate;
  private final double stdError;
  private final double mcError;
  private final boolean offset;

  private Coefficient(
      String process,
      String name,
      double estimate,
      double stdError,
      double mcError,
      boolean offset) {
    this.process = process;
    this.name = name;
    this.estimate = estimate;
    this.stdError = stdError;
    this.mcError = mcError;
    this.offset = offset;
  }

  /** An estimate whose errors are unknown. */
  public static Coefficient of(String process, String name, double estimate) {
    return new Coefficient(process, name, estimate, Double.NaN, Double.NaN, false);
  }

  /** A value that was given rather than estimated. */
  public static Coefficient offset(String process, String name, double value) {
    return new Coefficient(process, name, value, Double.NaN, Double.NaN, true);
  }

  /** A copy with a {@link #stdError} and an {@link #mcError}. */
  public Coefficient withErrors(double stdError, double mcError) {
    return new Coefficient(process, name, estimate, stdError, mcError, offset);
  }

  /** Form, Persist, Diss, Cross or Change. */
  public String process() {
    return process;
  }

  /** Such as {@code edges} or {@code nodematch.sex}. */
  public String name() {
    return name;
  }

  /** Its process and name, such as {@code Form~edges}. */
  public String label() {
    return process + "~" + name;
  }

  /** Infinite if the statistic is at its bound, and NaN if it cannot vary. */
  public double estimate() {
    return estimate;
  }

  /** The standard error, which includes the Monte Carlo error. */
  public double stdError() {
    return stdError;
  }

  /** The standard deviation of the estimate over seeds; 0 if it is exact. */
  public double mcError() {
    return mcError;
  }

  /** Whether its value was given rather than estimated. */
  public boolean isOffset() {
    return offset;
  }

  /** The two-sided p-value of the Wald test that the coefficient is 0. */
  public double pValue() {
    return NormalTail.twoSided(estimate / stdError);
  }

  @Override
  public String toString() {
    return label() + " = " + estimate + " (" + stdError + ")";
  }
}
