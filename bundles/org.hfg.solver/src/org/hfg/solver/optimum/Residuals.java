package org.hfg.solver.optimum;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.hfg.core.program.Bounded;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;

/**
 * Measures how far an answer is from the Karush–Kuhn–Tucker conditions of the unscaled program.
 *
 * <p>Precondition: the values are within their columns' bounds. Postcondition: both measures are
 * relative, so they do not depend on the model's units.
 */
final class Residuals {
  /** The most that either measure may be in an optimum. */
  static final double TOLERANCE = 1e-6;

  /** A reduced cost this small, against its terms, is what rounding has left of zero. */
  private static final double ROUNDING = 1e-11;

  private final Program program;
  private final double[] columnUnits;
  private final double[] rowUnits;

  /** The units are the sizes of a small but not negligible value in each column and row. */
  Residuals(Program program, double[] columnUnits, double[] rowUnits) {
    this.program = program;
    this.columnUnits = columnUnits;
    this.rowUnits = rowUnits;
  }

  /** The largest violation of a row, against that row's largest term. */
  double primal(double[] values) {
    double[] activities = program.activities(values);
    double[] sizes = floors();
    program
        .matrix()
        .forEach(
            (row, column, value) ->
                sizes[row] = Math.max(sizes[row], Math.abs(value * values[column])));
    double worst = 0;
    for (int i = 0; i < sizes.length; i++) {
      double violation = Math.abs(program.rows().get(i).clamp(activities[i]) - activities[i]);
      worst = Math.max(worst, violation == 0 ? 0 : violation / sizes[i]);
    }
    return worst;
  }

  /** What the dual values leave room to save, against the costs that the solver could decide. */
  double gap(double[] values, double[] duals) {
    double[] charges = program.columnSums(duals);
    double[] terms = new double[values.length];
    program.matrix().forEach((row, column, value) -> terms[column] += Math.abs(value * duals[row]));
    double gap = 0;
    double spent = 0;
    double leastCost = Double.POSITIVE_INFINITY;
    for (int j = 0; j < values.length; j++) {
      Column column = program.columns().get(j);
      double reduced = column.slopeAt(values[j]) - charges[j];
      if (Math.abs(reduced) > ROUNDING * terms[j] || Double.isNaN(reduced)) {
        gap += saving(column, values[j], reduced, columnUnits[j]);
      }
      if (!column.isFixed() && size(column, columnUnits[j]) > 0) {
        spent += size(column, values[j]);
        leastCost = Math.min(leastCost, size(column, columnUnits[j]));
      }
    }
    double[] activities = program.activities(values);
    for (int i = 0; i < duals.length; i++) {
      gap += saving(program.rows().get(i), activities[i], duals[i], rowUnits[i]);
    }
    return gap / (spent + leastCost);
  }

  private static double size(Column column, double value) {
    return Math.abs(column.cost() * value) + column.quadraticCost() * value * value;
  }

  /** What moving against a slope would save, going to the bound or as far as the value is large. */
  private static double saving(Bounded bounded, double value, double slope, double unit) {
    double inside = bounded.clamp(value);
    double room = slope > 0 ? inside - bounded.lower() : bounded.upper() - inside;
    return Math.abs(slope) * Math.min(room, Math.max(Math.abs(value), unit));
  }

  /**
   * The least size of each row: its unit, or the most that its series must carry if that is less.
   */
  private double[] floors() {
    double[] forced = program.rows().stream().mapToDouble(row -> Math.abs(row.clamp(0))).toArray();
    program
        .matrix()
        .forEach(
            (row, column, value) ->
                forced[row] += Math.abs(value * program.columns().get(column).clamp(0)));
    Map<String, Double> most = new HashMap<>();
    for (int i = 0; i < forced.length; i++) {
      if (forced[i] > 0) {
        most.merge(program.rows().get(i).label().series(), forced[i], Math::max);
      }
    }
    double[] floors = new double[forced.length];
    Arrays.setAll(
        floors,
        i ->
            Math.min(
                rowUnits[i],
                most.getOrDefault(program.rows().get(i).label().series(), rowUnits[i])));
    return floors;
  }
}
