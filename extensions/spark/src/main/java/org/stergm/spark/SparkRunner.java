package org.stergm.spark;

import java.io.Serializable;
import java.util.List;
import org.stergm.api.InputException;
import org.stergm.api.Job;
import org.stergm.api.Plugins;
import org.stergm.api.Runner;

/**
 * The runner {@code spark}. It gives the results of the local runner, and throws what the first
 * unit to fail threw. The executors are sent the {@linkplain Plugins#jars() plugin jars}.
 *
 * <p>It uses this process's {@code SparkContext}, and never stops it. If there is none when a job
 * comes, it starts one with the settings of {@code spark-submit}, which ends with the process.
 * Thread-safe.
 */
public final class SparkRunner implements Runner {
  /** Makes a runner, without touching Spark. */
  public SparkRunner() {}

  @Override
  public String name() {
    return "spark";
  }

  @Override
  public String summary() {
    return "The executors of an Apache Spark cluster.";
  }

  /**
   * {@inheritDoc}
   *
   * @throws InputException if Spark cannot start, or gives the job up
   */
  @Override
  public <R extends Serializable> List<R> run(Job<R> job, int units, Plugins plugins) {
    if (units == 0) {
      return List.of();
    }
    requireSpark();
    return Submission.run(job, units, plugins);
  }

  private static void requireSpark() {
    try {
      Class.forName("org.apache.spark.SparkContext", false, SparkRunner.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new InputException(
          "the runner 'spark' needs Spark. Start the command with"
              + " 'spark-submit --master URL stergm-spark.jar' in place of 'stergm'.",
          e);
    }
  }
}
