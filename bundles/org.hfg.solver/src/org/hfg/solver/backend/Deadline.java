package org.hfg.solver.backend;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.hfg.core.result.Progress;

/** When a solve must end: at a time limit, or once it is cancelled. Any thread may ask. */
public final class Deadline {
  private static final double NANOS = 1e9;

  private final long began = System.nanoTime();
  private final double seconds;
  private final Progress progress;
  private final Thread owner;
  private final List<Runnable> alarms = new ArrayList<>();
  private volatile boolean abandoned;

  /** Ends a solve that has run out of time. */
  public static final class Passed extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** A deadline some seconds from now. Interrupting the calling thread also cancels it. */
  public Deadline(double seconds, Progress progress) {
    this.seconds = seconds;
    this.progress = progress;
    this.owner = Thread.currentThread();
  }

  /** This deadline, or the given number of seconds from now if that is sooner. */
  public Deadline within(double most) {
    return new Deadline(Math.min(most, secondsLeft()), progress);
  }

  /** Infinite where there is no time limit. */
  public double secondsLeft() {
    return Math.max(0, seconds - secondsUsed());
  }

  public double secondsUsed() {
    return (System.nanoTime() - began) / NANOS;
  }

  public boolean isDue() {
    return abandoned || isCancelled() || secondsLeft() == 0;
  }

  /** Throws a {@link CancellationException} or {@link Passed} if the solve must end. */
  public void check() {
    if (isCancelled()) {
      throw new CancellationException();
    }
    if (secondsLeft() == 0) {
      throw new Passed();
    }
  }

  /** Whether the caller has left. It is cheap enough to ask in every iteration. */
  public boolean isAbandoned() {
    return abandoned;
  }

  /**
   * Does work that cannot afford to ask. If the caller has left or leaves meanwhile, the alarm is
   * run, on any thread but never after this has returned.
   */
  public <T> T withAlarm(Runnable alarm, Supplier<T> work) {
    synchronized (alarms) {
      if (abandoned) {
        alarm.run();
      }
      alarms.add(alarm);
    }
    try {
      return work.get();
    } finally {
      synchronized (alarms) {
        alarms.remove(alarm);
      }
    }
  }

  void abandon() {
    synchronized (alarms) {
      abandoned = true;
      alarms.forEach(Runnable::run);
    }
  }

  private boolean isCancelled() {
    return progress.isCancelled() || owner.isInterrupted();
  }
}
