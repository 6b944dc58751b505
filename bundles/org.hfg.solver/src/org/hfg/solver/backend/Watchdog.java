package org.hfg.solver.backend;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.hfg.core.program.Program;
import org.hfg.core.source.ModelException;

/**
 * Runs an algorithm on a thread of its own, so that the caller can leave when the deadline says.
 */
public final class Watchdog {
  private static final long POLL_MILLIS = 20;
  private static final long GRACE_MILLIS = 500;

  private Watchdog() {}

  /** The algorithm's answer, which is a failure if the algorithm throws or cannot be loaded. */
  public static Answer run(Algorithm algorithm, Program program, Deadline deadline) {
    deadline.check();
    Deadline own = deadline.within(Double.POSITIVE_INFINITY);
    FutureTask<Answer> task = new FutureTask<>(() -> algorithm.solve(program, own));
    Thread worker = new Thread(task, "hfg solver " + algorithm.title());
    worker.setDaemon(true);
    worker.start();
    try {
      while (worker.isAlive() && !deadline.isDue()) {
        worker.join(POLL_MILLIS);
      }
      if (deadline.isDue()) {
        own.abandon();
        worker.interrupt();
        worker.join(GRACE_MILLIS);
        deadline.check();
      }
      return task.get();
    } catch (InterruptedException e) {
      own.abandon();
      worker.interrupt();
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
      if (e.getCause() instanceof ModelException refusal) {
        throw refusal;
      }
      return Answer.failed(algorithm.title() + " stopped with " + e.getCause());
    }
  }
}
