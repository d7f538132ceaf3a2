package org.stergm.core.laws;

/** Ends a trial at the first thing that is not as a law says. */
final class Breach extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Law law;
  final String finding;

  Breach(Law law, String finding) {
    super(finding, null, false, false);
    this.law = law;
    this.finding = finding;
  }
}
