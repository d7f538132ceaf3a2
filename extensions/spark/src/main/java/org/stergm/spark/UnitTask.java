package org.stergm.spark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;
import org.stergm.api.Job;
import org.stergm.api.Plugins;

/**
 * What an executor does with a run of consecutive units.
 *
 * @param shipmentId a digest of the shipment, so that an executor fetches and loads it only once
 */
record UnitTask(
    Broadcast<byte[]> job,
    Broadcast<byte[]> shipment,
    UUID shipmentId,
    CollectionAccumulator<Receipt> receipts)
    implements FlatMapFunction<Iterator<Integer>, byte[]> {

  private static final Map<UUID, Plugins> INSTALLED = new ConcurrentHashMap<>();

  /** Tasks share a job, and so its compiled model, for as long as Spark keeps its bytes. */
  private static final Map<byte[], Job<?>> JOBS = Collections.synchronizedMap(new WeakHashMap<>());

  @Override
  public Iterator<byte[]> call(Iterator<Integer> units) {
    Plugins plugins =
        INSTALLED.computeIfAbsent(
            shipmentId,
            id -> Shipment.install(shipment.value(), Path.of(SparkFiles.getRootDirectory())));
    Job<?> shared = JOBS.computeIfAbsent(job.value(), bytes -> (Job<?>) Wire.read(bytes, plugins));
    List<byte[]> results = new ArrayList<>();
    byte[] failure = null;
    while (failure == null && units.hasNext()) {
      int unit = units.next();
      try {
        results.add(Wire.write(shared.run(unit, plugins)));
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
        // It would fail again anywhere, so Spark must not see it and retry.
        failure = Wire.writeFailure(thrown);
      }
    }
    receipts.add(new Receipt(TaskContext.getPartitionId(), failure));
    return results.iterator();
  }
}
