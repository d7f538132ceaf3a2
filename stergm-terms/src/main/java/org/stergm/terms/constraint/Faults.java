package org.stergm.terms.constraint;

import java.util.ArrayList;
import java.util.List;

/** The first few places where a network breaks a constraint, and the number of the others. */
final class Faults {
  private static final int SHOWN = 3;

  private final List<String> first = new ArrayList<>();
  private long others;

  void add(String fault) {
    if (first.size() < SHOWN) {
      first.add(fault);
    } else {
      others++;
    }
  }

  @Override
  public String toString() {
    return String.join("; ", first) + (others == 0 ? "" : "; and " + others + " more");
  }
}
