package org.stergm.core;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.stergm.api.Job;
import org.stergm.api.Plugins;
import org.stergm.api.fit.Problem;

/** An estimator's task, with what it takes to set its problem up again in another process. */
final class ProblemJob<R extends Serializable> implements Job<R> {
  private static final long serialVersionUID = 1;

  /** Sets a problem up with the plugins of the process that it is in. */
  interface Recipe extends Serializable {
    Problem make(Plugins plugins);
  }

  private final Recipe recipe;
  private final Problem.Task<R> task;
  private transient @Nullable Problem problem;

  ProblemJob(Problem problem, Recipe recipe, Problem.Task<R> task) {
    this.problem = problem;
    this.recipe = recipe;
    this.task = task;
  }

  @Override
  public R run(int unit, Plugins plugins) {
    return task.run(problem(plugins), unit);
  }

  private synchronized Problem problem(Plugins plugins) {
    if (problem == null) {
      problem = recipe.make(plugins);
    }
    return problem;
  }
}
