package org.stergm.api.term;

import java.util.List;

/** A service that provides several related terms at once. One instance serves all threads. */
public interface TermFamily {
  /** Its terms, each with a name of its own. */
  List<Term> terms();
}
