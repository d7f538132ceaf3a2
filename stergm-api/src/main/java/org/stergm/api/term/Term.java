package org.stergm.api.term;

import java.util.function.BiFunction;

/**
 * A name that can stand in a model formula. Provide it as a service, alone or in a {@link
 * TermFamily}. One instance serves all threads.
 */
public interface Term {
  /** Its name, arguments and help. It must be the same at every call. */
  Signature signature();

  /**
   * Makes the term's statistic for one transition. The names of its coefficients must be the same
   * for every transition. Reject bad arguments with {@link Arguments#error}.
   */
  Statistic bind(Arguments arguments, Transition transition);

  /** A term from its two parts. */
  static Term of(Signature signature, BiFunction<Arguments, Transition, Statistic> binder) {
    return new Term() {
      @Override
      public Signature signature() {
        return signature;
      }

      @Override
      public Statistic bind(Arguments arguments, Transition transition) {
        return binder.apply(arguments, transition);
      }
    };
  }
}
