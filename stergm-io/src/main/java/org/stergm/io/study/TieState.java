package org.stergm.io.study;

/** What a file can say about a dyad, from the least to the most of a tie. */
public enum TieState {
  STRUCTURAL_ZERO("--absent-code", "structurally no tie"),
  NO_TIE("--no-tie-code", "no tie"),
  MISSING("--missing-code", "missing"),
  TIE("--tie-code", "a tie"),
  STRUCTURAL_ONE("--forced-code", "structurally a tie");

  final String flag;
  final String phrase;

  TieState(String flag, String phrase) {
    this.flag = flag;
    this.phrase = phrase;
  }

  boolean isTie() {
    return this == TIE || this == STRUCTURAL_ONE;
  }
}
