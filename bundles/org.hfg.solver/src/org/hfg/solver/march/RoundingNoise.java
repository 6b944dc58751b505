package org.hfg.solver.march;

import java.util.Arrays;
import java.util.Random;
import org.hfg.solver.signal.Signals;
import org.hfg.solver.sparse.LinearSolver;
import org.hfg.solver.sparse.RowMatrix;

/**
 * How far rounding alone moves each state and column in a step, so that no step is shortened for
 * the sake of a column that is zero. Each equation is disturbed at random by its own rounding
 * error, and the system is solved for the answer (small-sample condition estimation; Kenney and
 * Laub, 1994).
 */
final class RoundingNoise {
  private static final int SAMPLES = 2;
  private static final double SAFETY = 4;

  /** Larger systems are sampled only when the step changes, and every so many steps. */
  private static final int SMALL = 500;

  private static final int SAMPLE_EVERY = 32;

  final double[] states;
  final double[] columns;
  private final NetSolver solver;
  private final RowMatrix columnRows;
  private final Random random = new Random(1);
  private NetSystem sampled;
  private int age;

  RoundingNoise(NetSolver solver, RowMatrix columnRows) {
    this.solver = solver;
    this.columnRows = columnRows;
    states = new double[solver.network.stores.size()];
    columns = new double[columnRows.rows()];
  }

  /** Renews the estimate for the step that the solver has just made. */
  void sample(Snapshot from, Snapshot to, double time) {
    NetSystem system = solver.last();
    if (system == sampled && system.rightSide.length > SMALL && ++age < SAMPLE_EVERY) {
      return;
    }
    sampled = system;
    age = 0;
    double[] errors = equationErrors(from.unknowns(), to.unknowns(), time);
    Arrays.fill(states, 0);
    Arrays.fill(columns, 0);
    double[] moved = new double[errors.length];
    for (int sample = 0; sample < SAMPLES; sample++) {
      for (int row = 0; row < errors.length; row++) {
        double draw = random.nextFloat() - 0.5;
        moved[row] = SAFETY * errors[row] * (draw + Math.copySign(0.5, draw));
      }
      system.solver.estimate(moved, moved);
      add(solver.network.states, moved, states);
      add(columnRows, moved, columns);
    }
  }

  private double[] equationErrors(double[] before, double[] after, double time) {
    double[] sizes = new double[after.length];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = Math.abs(before[i]) + Math.abs(after[i]);
    }
    double[] errors = new double[sizes.length];
    double slack = LinearSolver.SLACK * Arrays.stream(sizes).max().orElse(0);
    for (int row = 0; row < errors.length; row++) {
      errors[row] = slack + sampled.solver.accuracy() / 4 * sampled.matrix.magnitude(row, sizes);
    }
    sampled.tangents.forEach(tangent -> errors[tangent.row] += tangent.slack());
    for (Law law : solver.laws()) {
      if (!law.shape().curved()) {
        errors[solver.network.rowOf(law.part().branch())] +=
            4 * Signals.roundingError(law.expression(), time);
      }
    }
    return errors;
  }

  private static void add(RowMatrix rows, double[] moved, double[] noise) {
    for (int i = 0; i < noise.length; i++) {
      noise[i] += rows.magnitude(i, moved);
    }
  }
}
