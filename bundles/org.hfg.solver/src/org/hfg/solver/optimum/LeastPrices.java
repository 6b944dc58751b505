package org.hfg.solver.optimum;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hfg.core.program.Bounded;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.program.Row;
import org.hfg.core.tensor.SparseMatrix;

/**
 * Chooses, among all dual values that prove an optimum, those whose prices are nearest to zero.
 *
 * <p>At a kink, such as an empty store in a step with no demand, a range of prices is right, and
 * each algorithm stops at another. The least is what one more unit in the store would save, whoever
 * solves. It is found by a linear program over the complementary slackness conditions.
 */
public final class LeastPrices {
  /** The second solve takes as long as the first, so larger programs keep their solver's prices. */
  private static final int MOST_COLUMNS = 20_000;

  /** A value this close to a bound, against the largest of its series, is on it. */
  private static final double ON_BOUND = 1e-7;

  private final Program program;
  private final double[] values;
  private final double[] duals;
  private final BitSet priced;

  private LeastPrices(Program program, double[] values, double[] duals, BitSet priced) {
    this.program = program;
    this.values = values;
    this.duals = duals;
    this.priced = priced;
  }

  /** The optimum with the least prices on the given rows, or as it is where they cannot be had. */
  public static Optimum settle(
      Program program, Optimum optimum, BitSet priced, CheckedSolver solver) {
    if (optimum.duals().isEmpty() || priced.isEmpty() || program.columns().size() > MOST_COLUMNS) {
      return optimum;
    }
    LeastPrices prices = new LeastPrices(program, optimum.values(), optimum.duals().get(), priced);
    if (!(solver.solve(prices.conditions()) instanceof Optimum least)) {
      return optimum;
    }
    int rows = program.rows().size();
    double[] duals =
        IntStream.range(0, rows)
            .mapToDouble(i -> least.values()[i] - least.values()[rows + i])
            .toArray();
    return new Optimum(optimum.solver(), optimum.values(), Optional.of(duals), optimum.residual());
  }

  /** Two columns for each dual value, whose difference it is, and a row for each column. */
  private Program conditions() {
    double[] activities = program.activities(values);
    double[] sizes = new double[duals.length];
    program
        .matrix()
        .forEach(
            (row, column, value) ->
                sizes[row] = Math.max(sizes[row], Math.abs(value * values[column])));
    Map<String, Double> rowSizes = largest(program.rows(), sizes);
    List<Column> above = new ArrayList<>();
    List<Column> below = new ArrayList<>();
    for (int i = 0; i < duals.length; i++) {
      Row row = program.rows().get(i);
      double near = ON_BOUND * rowSizes.get(row.label().series());
      double cost = priced.get(i) ? 1 : 0;
      above.add(part(row, row.isFixed() || activities[i] - row.lower() <= near, duals[i], cost));
      below.add(part(row, row.isFixed() || row.upper() - activities[i] <= near, -duals[i], cost));
    }
    above.addAll(below);
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(values.length, above.size());
    program
        .matrix()
        .forEach(
            (row, column, value) -> {
              matrix.add(column, row, value);
              matrix.add(column, duals.length + row, -value);
            });
    return new Program(above, charges(), matrix.build(), 0);
  }

  private static Column part(Row row, boolean binds, double dual, double cost) {
    return binds
        ? Column.linear(row.label(), 0, Double.POSITIVE_INFINITY, cost)
        : Column.linear(row.label(), Math.max(0, dual), Math.max(0, dual), 0);
  }

  /** What the duals may charge each column. The present charge always may, so a solution exists. */
  private List<Row> charges() {
    double[] charges = program.columnSums(duals);
    double[] terms = new double[values.length];
    program.matrix().forEach((row, column, value) -> terms[column] += Math.abs(value * duals[row]));
    Map<String, Double> sizes = largest(program.columns(), values);
    List<Row> rows = new ArrayList<>();
    for (int j = 0; j < values.length; j++) {
      Column column = program.columns().get(j);
      double near = ON_BOUND * sizes.get(column.label().series());
      double slope = column.slopeAt(values[j]);
      double charge = Math.abs(charges[j] - slope) <= 1e-12 * terms[j] ? slope : charges[j];
      boolean atLower = values[j] - column.lower() <= near;
      boolean atUpper = column.upper() - values[j] <= near;
      rows.add(
          new Row(
              column.label(),
              atLower ? Double.NEGATIVE_INFINITY : atUpper ? Math.min(slope, charge) : charge,
              atUpper ? Double.POSITIVE_INFINITY : atLower ? Math.max(slope, charge) : charge));
    }
    return rows;
  }

  private static Map<String, Double> largest(List<? extends Bounded> all, double[] sizes) {
    Map<String, Double> largest = new HashMap<>();
    for (int i = 0; i < sizes.length; i++) {
      largest.merge(all.get(i).label().series(), Math.abs(sizes[i]), Math::max);
    }
    return largest;
  }
}
