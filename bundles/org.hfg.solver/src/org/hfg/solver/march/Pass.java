package org.hfg.solver.march;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hfg.core.expression.Expression;
import org.hfg.core.result.SimulationSummary;
import org.hfg.core.source.Diagnostic;
import org.hfg.solver.signal.Breaks;
import org.hfg.solver.signal.Sampling;
import org.hfg.solver.signal.Signals;

/**
 * One march of the default method over the whole duration, from break to break, with its local
 * errors held to an aim.
 */
final class Pass {
  /** Doubling a step multiplies its error estimate by sixteen. */
  private static final double ROOM_TO_DOUBLE = 1.0 / 24;

  private final Run run;
  private final Aim aim;
  private Region region;
  private NetSolver solver;
  private Esdirk method;
  private Stride stride;
  private EnergyLedger ledger;
  private Magnitudes magnitudes;
  private ErrorGauge gauge;
  private final Pace pace;
  private final Sampling sampling;
  private final Breaks breaks;
  private double[] errors;
  private final double[] row;
  private List<Diagnostic> warnings;
  private long nextRow;
  private long endRow;
  private double strideLength;

  /** A time between the last break and the next, at which switches are read. */
  private double inside;

  /**
   * Errors count for less in strides shorter than this, so that a jump inside a curved law can be
   * passed.
   */
  private double instant;

  /**
   * Marches, beginning in the given region of the network.
   *
   * @throws Region.Breach if the motion outruns the region
   */
  Pass(Run run, Aim aim, Region first) {
    this.run = run;
    this.aim = aim;
    enter(first);
    pace = new Pace(run);
    List<Expression> expressions = run.network().laws.stream().map(Law::expression).toList();
    sampling = new Sampling(expressions);
    breaks = new Breaks(expressions, run.study().step(), run.timeOf(run.study().rows()));
    row = new double[run.columns().size()];
    march();
    solver.checkRanges();
  }

  private void enter(Region next) {
    region = next;
    Run here = run.on(region);
    solver = new NetSolver(here.failures());
    method = new Esdirk(solver);
    stride = new Stride(region.network(), region.columns());
    ledger = new EnergyLedger(region.network());
    magnitudes = new Magnitudes(region.network());
    gauge = new ErrorGauge(here, aim, solver, stride, magnitudes);
    errors = new double[region.network().stores.size()];
  }

  /** Carries the solution at a time over into the next wider region. */
  private void widen(double time) {
    Stride oldStride = stride;
    EnergyLedger oldLedger = ledger;
    Magnitudes oldMagnitudes = magnitudes;
    ErrorGauge oldGauge = gauge;
    enter(region.wider().get());
    stride.takeOver(oldStride);
    ledger.takeOver(oldLedger);
    magnitudes.takeOver(oldMagnitudes);
    gauge.takeOver(oldGauge);
    useLaws(time);
  }

  private void useLaws(double time) {
    solver.use(region.network().laws.stream().map(law -> law.heldAt(inside)).toList(), time);
  }

  ErrorGauge gauge() {
    return gauge;
  }

  SimulationSummary summary(List<Diagnostic> moreWarnings) {
    return run.summary(
        "ESDIRK 4(3)",
        magnitudes.residual(),
        Stream.concat(warnings.stream(), moreWarnings.stream()).toList(),
        ledger.balance(stride.fine[0].states()));
  }

  private void march() {
    Breaks.Break last = new Breaks.Break(0, true);
    while (last.time() <= run.end()) {
      Breaks.Break next = breaks.after(last.time());
      inside = (last.time() + next.time()) / 2;
      restart(last);
      endRow = Math.min(run.study().rows(), (long) (next.time() / run.study().step()) + 1);
      while (run.timeOf(endRow - 1) >= next.time()) {
        endRow--;
      }
      if (last.time() < run.end()) {
        cross(new Stretch(last.time(), Math.min(next.time(), run.end()), strideLength));
      }
      last = next;
    }
  }

  /**
   * After a jump the strides start as short as the fastest mode, so that no ringing is damped away
   * unseen.
   */
  private void restart(Breaks.Break at) {
    double time = at.time();
    useLaws(time);
    ToDoubleFunction<Law> slope = law -> Signals.slope(law.expression(), time, inside);
    stride.coarse[0].restart(solver, time, slope);
    ledger.restart(stride.fine[0], solver, time, slope);
    solver.accept(time, stride.fine[0].unknowns());
    gauge.see(stride.fine[0]);
    boolean stirred = region.isStirred(stride.fine[0].unknowns(), magnitudes);
    stride.readColumns(0);
    if (time == 0) {
      warnings = Initials.overridden(region.network(), stride.fine[0].unknowns());
    }
    if (time == run.timeOf(nextRow)) {
      gauge.seeGap(0);
      stride.interpolate(0, row);
      emit();
    }
    strideLength *= 2.5;
    if (at.jumps()) {
      double step = run.study().step();
      double rate =
          solver.regime().instant.isFactored() ? new StateMatrix(solver).fastestRate() : 0;
      strideLength = rate < 1e12 / step ? Math.min(2 / rate, run.end()) : 2e-12 * step;
      instant =
          Math.min(
              1e-6 * step,
              solver.isLinear() ? strideLength / 16 : Math.max(strideLength / 16, 1e-9 * step));
    }
    if (stirred) {
      widen(time);
    }
  }

  private void cross(Stretch stretch) {
    while (!stretch.isDone()) {
      double length = stretch.stride();
      pace.count(stretch.time(0), length);
      double weight = Math.min(1, length / instant);
      if (weight == 1
          && stretch.canShorten()
          && !(sampling.resolves(stretch.time(0), stretch.time(0.5))
              && sampling.resolves(stretch.time(0.5), stretch.time(1)))) {
        stretch.shorten(1);
        continue;
      }
      double allowed = stretch.canShorten() ? 1 / weight : Double.MAX_VALUE;
      double error = attempt(stretch, allowed) / allowed;
      if (error <= 1) {
        accept(stretch);
        strideLength = length;
        stretch.advance(error < ROOM_TO_DOUBLE && pace.allowsDoubling());
      } else {
        pace.noteRejection();
        stretch.shorten(error > 100 && error < Double.POSITIVE_INFINITY ? 2 : 1);
      }
    }
  }

  /** Tries a stride and returns its largest error, but gives up once that is more than allowed. */
  private double attempt(Stretch stretch, double allowed) {
    double error = 0;
    for (int i = 0; i < 2 && error <= allowed; i++) {
      if (!step(stretch, stride.coarse, i)) {
        return Double.POSITIVE_INFINITY;
      }
      method.estimateError(errors);
      error =
          Math.max(
              error,
              gauge.ofCoarseStep(
                  stride.coarse[i], stride.coarse[i + 1], stretch.time((i + 1) / 2.0), errors));
    }
    for (int i = 0; i < Stride.FINE_STEPS && error <= allowed; i++) {
      if (!step(stretch, stride.fine, i)) {
        return Double.POSITIVE_INFINITY;
      }
      stride.readColumns(i + 1);
      if (!solver.isLinear()) {
        method.estimateError(errors);
        error = Math.max(error, gauge.ofStates(stride.fine[i], stride.fine[i + 1], errors));
      }
    }
    if (error <= allowed && holdsRow(stretch)) {
      stride.interpolate(stretch.share(run.timeOf(nextRow)), row);
      error = Math.max(error, gauge.ofInterpolation(row));
    }
    return error;
  }

  private boolean step(Stretch stretch, Snapshot[] points, int index) {
    double steps = points.length - 1;
    double start = stretch.time(index / steps);
    boolean solved =
        method.step(
            points[index],
            start,
            stretch.time((index + 1) / steps),
            stretch.stride() / steps,
            points[index + 1]);
    if (solved && points[index + 1].isBounded()) {
      return true;
    }
    if (solved && solver.isLinear() && stretch.stride() <= instant || !stretch.canShorten()) {
      throw solved
          ? solver.failures.diverged(points[index].states(), start)
          : solver.unsolved(start);
    }
    return false;
  }

  private boolean holdsRow(Stretch stretch) {
    return nextRow < endRow && (stretch.isLastStride() || stretch.share(run.timeOf(nextRow)) <= 1);
  }

  private void accept(Stretch stretch) {
    Snapshot end = stride.fine[Stride.FINE_STEPS];
    magnitudes.check(solver.last(), end.unknowns());
    solver.accept(stretch.time(1), end.unknowns());
    gauge.see(end);
    boolean stirred = region.isStirred(end.unknowns(), magnitudes);
    stride.book(ledger, stretch.stride());
    for (int point = 0; point < stride.coarse.length && holdsRow(stretch); point++) {
      gauge.seeGap(point);
    }
    while (holdsRow(stretch)) {
      stride.interpolate(stretch.share(run.timeOf(nextRow)), row);
      emit();
    }
    stride.moveOn();
    if (stirred) {
      widen(stretch.time(1));
    }
  }

  private void emit() {
    gauge.seeRow(row);
    pace.noteRow(run.timeOf(nextRow));
    run.sink().accept(run.timeOf(nextRow++), row);
  }
}
