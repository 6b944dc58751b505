package org.hfg.solver.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hfg.core.program.Bounded;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.program.Row;
import org.hfg.core.tensor.SparseMatrix;

/**
 * Scales a program so that its entries, its typical values and its costs are all near one.
 *
 * <p>The entries are balanced by least squares on their logarithms (Curtis and Reid, 1972). Each
 * connected part is then shifted by the median of its bounds, and the objective by the median of
 * its costs. Precondition: no row or column is empty. Postcondition: all factors are powers of two,
 * so no digit is lost, and integer columns keep their size.
 */
public final class Scaling {
  private static final int MOST_PASSES = 20;
  private static final double SETTLED = 0.25;

  /** Typical values and costs come out at two to this power. */
  private static final int TYPICAL = 3;

  private final Program original;
  private final double[] columnUnits;
  private final double[] rowUnits;
  private final double costUnit;

  public Scaling(Program original) {
    this.original = original;
    double[] columnLogs = new double[original.columns().size()];
    double[] rowLogs = new double[original.rows().size()];
    balance(columnLogs, rowLogs);
    shiftParts(columnLogs, rowLogs);
    columnUnits = Arrays.stream(columnLogs).map(Scaling::power).toArray();
    rowUnits = Arrays.stream(rowLogs).map(Scaling::power).toArray();
    costUnit =
        power(
            shift(
                IntStream.range(0, columnUnits.length)
                    .mapToDouble(this::costSize)
                    .filter(size -> size > 0)
                    .map(Scaling::log)
                    .toArray()));
  }

  public Program program() {
    List<Column> columns = new ArrayList<>(columnUnits.length);
    for (int j = 0; j < columnUnits.length; j++) {
      Column column = original.columns().get(j);
      double unit = columnUnits[j];
      columns.add(
          new Column(
              column.label(),
              column.lower() / unit,
              column.upper() / unit,
              column.cost() * unit / costUnit,
              column.quadraticCost() * unit * unit / costUnit,
              column.integer()));
    }
    List<Row> rows = new ArrayList<>(rowUnits.length);
    for (int i = 0; i < rowUnits.length; i++) {
      Row row = original.rows().get(i);
      rows.add(new Row(row.label(), row.lower() / rowUnits[i], row.upper() / rowUnits[i]));
    }
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(rows.size(), columns.size());
    original
        .matrix()
        .forEach(
            (row, column, value) ->
                matrix.add(row, column, value * columnUnits[column] / rowUnits[row]));
    return new Program(columns, rows, matrix.build(), 0);
  }

  /** The values of the original's columns, given those of the scaled ones. */
  public double[] values(double[] scaled) {
    return IntStream.range(0, scaled.length).mapToDouble(j -> scaled[j] * columnUnits[j]).toArray();
  }

  /** The dual values of the original's rows, given those of the scaled ones. */
  public double[] duals(double[] scaled) {
    return IntStream.range(0, scaled.length)
        .mapToDouble(i -> scaled[i] * costUnit / rowUnits[i])
        .toArray();
  }

  /** What one is, in each scaled column. */
  double[] columnUnits() {
    return columnUnits.clone();
  }

  /** What one is, in each scaled row. */
  double[] rowUnits() {
    return rowUnits.clone();
  }

  private void balance(double[] columnLogs, double[] rowLogs) {
    SparseMatrix matrix = original.matrix();
    double[] logs =
        IntStream.range(0, matrix.nonZeros()).mapToDouble(at -> log(matrix.valueAt(at))).toArray();
    int[] counts = new int[rowLogs.length];
    matrix.forEach((row, column, value) -> counts[row]++);
    double change = 1;
    for (int pass = 0; pass < MOST_PASSES && change > SETTLED; pass++) {
      Arrays.fill(rowLogs, 0);
      for (int j = 0; j < columnLogs.length; j++) {
        for (int at = matrix.start(j); at < matrix.start(j + 1); at++) {
          rowLogs[matrix.rowAt(at)] += (logs[at] + columnLogs[j]) / counts[matrix.rowAt(at)];
        }
      }
      change = 0;
      for (int j = 0; j < columnLogs.length; j++) {
        double sum = 0;
        for (int at = matrix.start(j); at < matrix.start(j + 1); at++) {
          sum += rowLogs[matrix.rowAt(at)] - logs[at];
        }
        double next =
            original.columns().get(j).integer() ? 0 : sum / (matrix.start(j + 1) - matrix.start(j));
        change = Math.max(change, Math.abs(next - columnLogs[j]));
        columnLogs[j] = next;
      }
    }
  }

  /** Bounds that exclude zero say most about a part's values; a loose maximum may be far off. */
  private void shiftParts(double[] columnLogs, double[] rowLogs) {
    ConnectedParts parts = new ConnectedParts(original.matrix());
    Map<Integer, Sizes> sizes = new HashMap<>();
    for (int j = 0; j < columnLogs.length; j++) {
      sizes
          .computeIfAbsent(parts.ofColumn(j), part -> new Sizes())
          .add(original.columns().get(j), columnLogs[j]);
    }
    for (int i = 0; i < rowLogs.length; i++) {
      sizes.get(parts.ofRow(i)).add(original.rows().get(i), rowLogs[i]);
    }
    Map<Integer, Double> shifts = new HashMap<>();
    sizes.forEach((part, size) -> shifts.put(part, size.shift()));
    Arrays.setAll(columnLogs, j -> Math.rint(columnLogs[j]) + shifts.get(parts.ofColumn(j)));
    Arrays.setAll(rowLogs, i -> Math.rint(rowLogs[i]) + shifts.get(parts.ofRow(i)));
  }

  private double costSize(int j) {
    Column column = original.columns().get(j);
    return (Math.abs(column.cost()) + column.quadraticCost() * columnUnits[j] * power(TYPICAL))
        * columnUnits[j];
  }

  /** The whole logarithm that brings the median of these to the typical size. */
  private static double shift(double[] logs) {
    Arrays.sort(logs);
    return logs.length == 0 ? 0 : Math.rint(logs[logs.length / 2]) - TYPICAL;
  }

  /** The binary logarithm of a size, to within 0.09 and with the same bits on every machine. */
  private static double log(double value) {
    int exponent = Math.getExponent(value);
    return exponent + Math.scalb(Math.abs(value), -exponent) - 1;
  }

  private static double power(double log) {
    return Math.scalb(1.0, (int) log);
  }

  /** The logarithms of the bounds in one connected part. */
  private static final class Sizes {
    private final DoubleStream.Builder forced = DoubleStream.builder();
    private final DoubleStream.Builder allowed = DoubleStream.builder();
    private boolean integer;

    void add(Bounded bounded, double unitLog) {
      integer |= bounded instanceof Column column && column.integer();
      double widest =
          Math.max(
              Double.isFinite(bounded.lower()) ? -bounded.lower() : 0,
              Double.isFinite(bounded.upper()) ? bounded.upper() : 0);
      if (bounded.clamp(0) != 0) {
        forced.add(log(bounded.clamp(0)) - unitLog);
      } else if (widest != 0) {
        allowed.add(log(widest) - unitLog);
      }
    }

    double shift() {
      double[] logs = forced.build().toArray();
      return integer ? 0 : Scaling.shift(logs.length > 0 ? logs : allowed.build().toArray());
    }
  }
}
