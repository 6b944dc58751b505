package org.hfg.solver.optimum;

import java.util.Arrays;
import java.util.Optional;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.solver.backend.Answer;
import org.hfg.solver.backend.Presolve;

/** A program that is presolved and scaled for an algorithm, with the way back and its checks. */
final class PreparedProgram {
  /** A scaled value this close to a bound, or to zero, is on it. */
  private static final double NOISE = 1e-10;

  private final Presolve presolve;
  private final Scaling scaling;
  private final Program scaled;

  private final Residuals residuals;

  PreparedProgram(Program whole) {

    presolve = new Presolve(whole);
    scaling = new Scaling(presolve.program());
    scaled = scaling.program();
    double[] columnUnits =
        Arrays.stream(presolve.values(scaling.columnUnits())).map(Math::abs).toArray();
    double[] rowUnits = presolve.duals(scaling.rowUnits());
    Arrays.setAll(rowUnits, i -> rowUnits[i] == 0 ? Double.MIN_NORMAL : rowUnits[i]);
    residuals = new Residuals(whole, columnUnits, rowUnits);
  }

  Program scaled() {
    return scaled;
  }

  Optional<Answer.Status> verdict() {
    return presolve.verdict();
  }

  Residuals residuals() {
    return residuals;
  }

  /**
   * The values of the whole program: within their bounds, whole where they must be, and with no
   * noise if they can do without.
   */
  double[] values(Answer answer) {
    double[] clean = values(answer, NOISE);
    return residuals.primal(clean) <= Residuals.TOLERANCE ? clean : values(answer, 0);
  }

  double[] duals(Answer answer) {
    return presolve.duals(scaling.duals(answer.duals()));
  }

  private double[] values(Answer answer, double noise) {
    double[] values = answer.values().clone();
    for (int j = 0; j < values.length; j++) {
      Column column = scaled.columns().get(j);
      double value = column.integer() ? Math.rint(values[j]) : values[j];
      value = Math.abs(value) <= noise ? 0 : value;
      value = value - column.lower() <= noise ? column.lower() : value;
      values[j] = column.upper() - value <= noise ? column.upper() : value;
    }
    return presolve.values(scaling.values(values));
  }
}
