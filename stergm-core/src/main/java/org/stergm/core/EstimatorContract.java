package org.stergm.core;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.stergm.api.InputException;
import org.stergm.api.Plugins;
import org.stergm.api.fit.Coefficient;
import org.stergm.api.fit.Estimator;
import org.stergm.api.fit.Fit;
import org.stergm.api.fit.Parameter;
import org.stergm.api.fit.Problem;

/** Checks what an estimator is given, and what it gives back. */
record EstimatorContract(Estimator estimator, Plugins plugins) {
  void requireKnownOptions(Set<String> given) {
    Set<String> known = new TreeSet<>(estimator.options());
    for (String name : given) {
      if (!known.contains(name)) {
        throw new InputException(
            "the method %s has no option \"%s\". It takes %s."
                .formatted(
                    estimator.name(), name, known.isEmpty() ? "none" : String.join(", ", known)));
      }
    }
  }

  /** Later checks and simulations take a fit's coefficients by position, and trust its offsets. */
  void requireAnswer(Problem problem, Fit fit) {
    List<Parameter> parameters = problem.parameters();
    List<String> asked = parameters.stream().map(Parameter::label).toList();
    List<String> given = fit.coefficients().stream().map(Coefficient::label).toList();
    if (!given.equals(asked)) {
      throw fault("gave the coefficients " + given + " in place of " + asked);
    }
    double[] start = problem.start();
    for (int k = 0; k < start.length; k++) {
      Coefficient row = fit.coefficients().get(k);
      boolean isKept = row.isOffset() && Double.compare(row.estimate(), start[k]) == 0;
      if (parameters.get(k).isOffset() && !isKept) {
        throw fault("did not keep " + row.label() + " as the offset that it is");
      }
    }
  }

  private InputException fault(String fault) {
    return new InputException(
        "the method %s, from %s, %s. Choose another, or tell its author."
            .formatted(estimator.name(), plugins.origin(estimator), fault));
  }
}
