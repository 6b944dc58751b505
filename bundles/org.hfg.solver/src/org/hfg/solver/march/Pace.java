package org.hfg.solver.march;

import org.hfg.core.source.Limits;

/**
 * Watches how a pass gets on: it reports progress, damps changes of step, and ends a pass that
 * could never finish.
 */
final class Pace {
  /** About how many values are computed between two reports. */
  private static final long WORK_PER_REPORT = 500_000;

  /** The strides from which the length of the rest of a pass is foretold. */
  private static final long SAMPLE = 1 << 18;

  private final Run run;
  private long work;
  private long strides;
  private double sampleStart;
  private int calm;

  Pace(Run run) {
    this.run = run;
  }

  /** Counts an attempt at a stride from a time. */
  void count(double time, double length) {
    addWork(time, 30L * (run.network().size() + 10));
    calm++;
    if (++strides % SAMPLE == 0) {
      double foretold = strides + SAMPLE * (run.end() - time) / (time - sampleStart);
      if (foretold * Stride.FINE_STEPS > Limits.SIMULATION_STEPS) {
        throw run.failures().tooFast(time, length / Stride.FINE_STEPS);
      }
      sampleStart = time;
    }
  }

  void noteRow(double time) {
    addWork(time, run.columns().size() + 10);
  }

  void noteRejection() {
    calm = 0;
  }

  /** Whether the last rejection is far enough behind to try a longer stride. */
  boolean allowsDoubling() {
    return calm > 1;
  }

  private void addWork(double time, long amount) {
    work += amount;
    if (work > WORK_PER_REPORT) {
      work = 0;
      run.progress().checkCancelled();
      run.progress().report(time / run.timeOf(run.study().rows()));
    }
  }
}
