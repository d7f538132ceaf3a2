package org.stergm.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;
import org.stergm.api.InputException;
import org.stergm.api.Job;
import org.stergm.api.Plugins;

/** One job on Spark, as the driver sees it. No call here depends on Spark's version of Scala. */
final class Submission {
  /**
   * A new context does not know its cores yet, so work is cut finely enough for a large cluster.
   */
  private static final int USUAL_TASKS = 1000;

  private static final int TASKS_A_CORE = 4;
  private static final int POLL_MILLIS = 200;

  private final JavaSparkContext spark = context();
  private final CollectionAccumulator<Receipt> receipts = spark.sc().collectionAccumulator();
  private final Plugins plugins;
  private final int units;
  private final int tasks;

  private Submission(int units, Plugins plugins) {
    this.plugins = plugins;
    this.units = units;
    tasks = Math.min(units, Math.max(USUAL_TASKS, TASKS_A_CORE * spark.defaultParallelism()));
  }

  @SuppressWarnings("unchecked") // Each result is what the job returned.
  static <R extends Serializable> List<R> run(Job<R> job, int units, Plugins plugins) {
    List<byte[]> results = new Submission(units, plugins).submit(job);
    return results.stream().map(bytes -> (R) Wire.read(bytes, plugins)).toList();
  }

  private static JavaSparkContext context() {
    try {
      return JavaSparkContext.fromSparkContext(SparkContext.getOrCreate());
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      throw new InputException(
          "Spark did not start: " + reason(e) + "\nCheck the --master of spark-submit.", e);
    }
  }

  private List<byte[]> submit(Job<?> job) {
    byte[] jars = Shipment.pack(plugins.jars());
    // Spark's cleaner drops both broadcasts once no task refers to them.
    Broadcast<byte[]> work = spark.broadcast(Wire.write(job));
    UnitTask task =
        new UnitTask(work, spark.broadcast(jars), UUID.nameUUIDFromBytes(jars), receipts);
    List<Integer> numbers = IntStream.range(0, units).boxed().toList();
    Future<List<byte[]>> running =
        spark.parallelize(numbers, tasks).mapPartitions(task).collectAsync();
    try {
      return await(running);
    } catch (ExecutionException e) {
      throw new InputException(
          "Spark gave the job up: "
              + reason(e)
              + "\nSee the executors' logs. If they ran out of memory, raise --executor-memory.",
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while waiting for Spark", e);
    } finally {
      if (!running.isDone()) {
        running.cancel(true);
      }
    }
  }

  /** Waits for all the results, but no longer than it takes to know the first failure. */
  private List<byte[]> await(Future<List<byte[]>> running)
      throws ExecutionException, InterruptedException {
    while (true) {
      try {
        List<byte[]> results = running.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        throwFirstFailure();
        return results;
      } catch (TimeoutException stillRunning) {
        throwFirstFailure();
      }
    }
  }

  private void throwFirstFailure() {
    Optional<byte[]> failure = Receipt.firstFailure(receipts.value(), tasks);
    if (failure.isPresent()) {
      Object thrown = Wire.read(failure.get(), plugins);
      if (thrown instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) thrown;
    }
  }

  /** Spark's messages go on with a stack trace. */
  private static String reason(Exception e) {
    Throwable cause = e instanceof ExecutionException && e.getCause() != null ? e.getCause() : e;
    return String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
  }
}
