package org.stergm.core.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stergm.api.InputException;
import org.stergm.api.Job;
import org.stergm.api.Plugins;
import org.stergm.api.Runner;

/**
 * Runs numbered tasks on local threads, the caller's among them. Results, and which failure is
 * reported, do not depend on the number of threads. Thread-safe.
 */
public final class Workers implements Runner {
  /** Whether this thread is inside a task, where more threads would only crowd the others. */
  private static final ThreadLocal<Boolean> IS_BUSY = ThreadLocal.withInitial(() -> false);

  private final int threads;

  public Workers(int threads) {
    if (threads < 1) {
      throw new InputException("the number of threads must be 1 or more, not " + threads);
    }
    this.threads = threads;
  }

  public int threads() {
    return threads;
  }

  @Override
  public String name() {
    return "local";
  }

  @Override
  public <R extends Serializable> List<R> run(Job<R> job, int units, Plugins plugins) {
    return map(units, unit -> job.run(unit, plugins));
  }

  public <R> List<R> map(int count, IntFunction<R> task) {
    if (threads == 1 || count <= 1 || IS_BUSY.get()) {
      List<R> results = new ArrayList<>(count);
      for (int index = 0; index < count; index++) {
        results.add(task.apply(index));
      }
      return Collections.unmodifiableList(results);
    }
    return spread(count, task);
  }

  private <R> List<R> spread(int count, IntFunction<R> task) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(count);
    ConcurrentSkipListMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          IS_BUSY.set(true);
          int index;
          while (failures.isEmpty() && (index = next.getAndIncrement()) < count) {
            try {
              results.set(index, task.apply(index));
            } catch (RuntimeException | Error failure) {
              failures.put(index, failure);
            }
          }
        };
    List<Thread> helpers = new ArrayList<>();
    for (int k = 1; k < Math.min(threads, count); k++) {
      Thread helper = new Thread(work, "stergm-worker");
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    work.run();
    IS_BUSY.remove();
    helpers.forEach(Workers::join);
    for (Throwable first : failures.values()) {
      if (first instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) first;
    }
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  private static void join(Thread helper) {
    try {
      helper.join();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while waiting for a worker", interrupted);
    }
  }
}
