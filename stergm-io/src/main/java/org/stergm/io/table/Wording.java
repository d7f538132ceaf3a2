package org.stergm.io.table;

/** The words that the tables and the report share. */
public final class Wording {
  static final String STARS = "Significance: * p < 0.05, ** p < 0.01, *** p < 0.001.";

  private Wording() {}

  /** The heading of a process; an empty name stands for the whole model. */
  public static String heading(String process) {
    return switch (process) {
      case "" -> "Whole model";
      case "Form" -> "Formation";
      case "Persist" -> "Persistence";
      case "Diss" -> "Dissolution";
      case "Cross" -> "Cross-section";
      default -> process;
    };
  }

  static String meaning(String process) {
    return switch (process) {
      case "Form" -> "A positive formation coefficient means that such ties form more often.";
      case "Persist" -> "A positive persistence coefficient means that such ties last longer.";
      case "Diss" ->
          "A positive dissolution coefficient means that such ties end sooner. It is persistence"
              + " negated: positive persistence means that ties last longer.";
      case "Cross" -> "A positive cross-section coefficient means more of this in the later wave.";
      case "Change" ->
          "A positive change coefficient means more of this among the dyads that change.";
      default -> "";
    };
  }
}
