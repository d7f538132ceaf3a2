package org.stergm.core.laws;

import java.util.List;

/** A law that a term breaks, with the smallest network found that shows it. Immutable. */
public final class Counterexample {
  private final Law law;
  private final String call;
  private final long seed;
  private final String finding;
  private final List<String> setting;

  Counterexample(Law law, String call, long seed, String finding, List<String> setting) {
    this.law = law;
    this.call = call;
    this.seed = seed;
    this.finding = finding;
    this.setting = List.copyOf(setting);
  }

  /** The law, as one of {@link TermLaws#laws}. */
  public String law() {
    return law.statement;
  }

  /** The call of the term that breaks it. */
  public String call() {
    return call;
  }

  /** The seed with which {@link TermLaws#check(long)} finds it again. */
  public long seed() {
    return seed;
  }

  /** The whole report, on several lines: the law, what was found, and the network. */
  @Override
  public String toString() {
    StringBuilder report =
        new StringBuilder(call + " breaks the law that " + law() + ":\n  " + finding);
    setting.forEach(line -> report.append("\n    ").append(line));
    return report + "\n    seed: " + seed;
  }
}
