package org.hfg.api.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Threads for the engine's work, with a stack that holds the deepest expression allowed. */
public final class Workers {
  private static final long STACK_BYTES = 256L << 20;

  private Workers() {}

  public static Thread thread(Runnable work) {
    Thread thread = new Thread(null, work, "hfg worker", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Starts a task on a thread of its own. */
  public static <T> Future<T> start(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    thread(task).start();
    return task;
  }

  /** The results of tasks {@code 0 … count − 1} in that order, computed on all cores. */
  static <T> List<T> map(int count, IntFunction<T> task) {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            Math.min(count, Runtime.getRuntime().availableProcessors()), Workers::thread);
    try {
      List<Future<T>> futures =
          IntStream.range(0, count)
              .mapToObj(index -> pool.submit(() -> task.apply(index)))
              .toList();
      List<T> results = new ArrayList<>();
      for (Future<T> future : futures) {
        results.add(await(future));
      }
      return results;
    } finally {
      stop(pool);
    }
  }

  /** The result of a task; whatever the task threw is thrown here. */
  public static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure);
    }
  }

  /** Waits for tasks that have begun, so that none writes after its folder is cleared away. */
  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    try {
      pool.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
