package org.hfg.solver.march;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hfg.core.expression.Valuation;
import org.hfg.core.result.SimulationSummary;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.study.Simulation;
import org.hfg.solver.signal.Signals;
import org.hfg.solver.sparse.RowMatrix;

/**
 * The paper's difference equations, x[k+1] = x[k] + ΔT · rate[k], and their implicit twin with
 * rate[k+1]. All other equations hold at every row.
 */
final class FixedStepMarch {
  /** About how many unknowns are solved between two reports of progress. */
  private static final int WORK_PER_REPORT = 100_000;

  private final Run run;
  private final Network network;
  private final NetSolver solver;
  private final EnergyLedger ledger;
  private final Magnitudes magnitudes;
  private final Snapshot now;
  private final double step;
  private final boolean explicit;

  FixedStepMarch(Run run) {
    this.run = run;
    network = run.network();
    solver = new NetSolver(run.failures());
    ledger = new EnergyLedger(network);
    magnitudes = new Magnitudes(network);
    now = new Snapshot(network);
    step = run.study().step();
    explicit = run.study().method() == Simulation.Method.EULER;
  }

  SimulationSummary march() {
    solver.use(network.laws, 0);
    ledger.restart(
        now,
        solver,
        0,
        explicit ? difference(0) : law -> Signals.slope(law.expression(), 0, 1e-9 * step));
    List<Diagnostic> warnings = Initials.overridden(network, now.unknowns());
    EulerStability stability = new EulerStability(solver, run.progress());
    RowMatrix columns = network.rowsOf(run.columns());
    double[] values = new double[columns.rows()];
    long rows = run.study().rows();
    long reportEvery = 1 + WORK_PER_REPORT / (network.size() + 10);
    for (long row = 0; row < rows; row++) {
      if (row % reportEvery == 0) {
        run.progress().checkCancelled();
        run.progress().report((double) row / rows);
      }
      if (row > 0) {
        advance(row);
      }
      solver.accept(run.timeOf(row), now.unknowns());
      if (explicit && row < rows - 1) {
        stability.check(row);
      }
      columns.multiply(now.unknowns(), values);
      run.sink().accept(run.timeOf(row), values);
    }
    solver.checkRanges();
    return run.summary(
        explicit ? "euler" : "backwardEuler",
        magnitudes.residual(),
        warnings,
        ledger.balance(now.states()));
  }

  private void advance(long row) {
    double time = run.timeOf(row);
    double[] states = now.states();
    if (explicit) {
      ledger.add(step, now.unknowns());
      for (int i = 0; i < states.length; i++) {
        states[i] += step * network.rates.dot(i, now.unknowns());
      }
    }
    boolean solved =
        explicit
            ? solver.settle(time, states, difference(row), now.unknowns())
            : solver.step(step, time, states, now.unknowns(), NetSolver.PATIENT);
    if (!solved) {
      throw solver.unsolved(time);
    }
    if (!now.isBounded()) {
      throw solver.failures.diverged(states, time);
    }
    magnitudes.check(solver.last(), now.unknowns());
    network.states.multiply(now.unknowns(), states);
    if (!explicit) {
      ledger.add(step, now.unknowns());
    }
  }

  /**
   * A store that a source dictates must reach the source's next value, so its rate is a forward
   * difference.
   */
  private ToDoubleFunction<Law> difference(long row) {
    return law -> {
      double forward = change(law, row);
      return (Double.isFinite(forward) || row < run.study().rows() - 1
              ? forward
              : change(law, row - 1))
          / step;
    };
  }

  private double change(Law law, long row) {
    return law.expression().evaluate(Valuation.at(run.timeOf(row + 1)))
        - law.expression().evaluate(Valuation.at(run.timeOf(row)));
  }
}
