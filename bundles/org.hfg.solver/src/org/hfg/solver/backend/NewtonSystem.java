package org.hfg.solver.backend;

import java.util.ArrayList;
import java.util.List;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.program.Row;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.solver.sparse.LinearSolver;
import org.hfg.solver.sparse.RowMatrix;

/**
 * The Karush–Kuhn–Tucker equations of a quadratic program in which each inequality has a slack
 * column. The unknowns are the values and then the dual values. The equations are stationarity in
 * each column and then the rows.
 */
final class NewtonSystem {
  /** Keeps the matrix regular where rows repeat each other or nothing decides a column. */
  private static final double REGULARISATION = 1e-12;

  private final List<Column> columns;
  private final double[] levels;
  private final RowMatrix fixedPart;
  private final RowMatrix identity;
  private final RowMatrix matrix;
  private final LinearSolver solver;

  NewtonSystem(Program program) {
    columns = new ArrayList<>(program.columns());
    List<Row> rows = program.rows();
    int count = columns.size() + (int) rows.stream().filter(row -> !row.isFixed()).count();
    int size = count + rows.size();
    SparseMatrix.Builder transposed = new SparseMatrix.Builder(size, size);
    program
        .matrix()
        .forEach(
            (row, column, value) -> {
              transposed.add(count + row, column, -value);
              transposed.add(column, count + row, value);
            });
    levels = new double[size];
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.isFixed()) {
        levels[count + i] = row.lower();
      } else {
        transposed.add(count + i, columns.size(), 1);
        transposed.add(columns.size(), count + i, -1);
        columns.add(Column.linear(row.label(), row.lower(), row.upper(), 0));
      }
    }
    for (int j = 0; j < count; j++) {
      transposed.add(j, j, 2 * columns.get(j).quadraticCost());
      levels[j] = -columns.get(j).cost();
    }
    fixedPart = rowsOf(transposed.build());
    RowMatrix.Builder ones = new RowMatrix.Builder(size);
    for (int i = 0; i < size; i++) {
      ones.add(i, 1).endRow();
    }
    identity = ones.build();
    matrix = fixedPart.copy();
    solver = new LinearSolver(matrix);
  }

  /** The columns of a matrix as rows, each with room on the diagonal. */
  private static RowMatrix rowsOf(SparseMatrix transposed) {
    RowMatrix.Builder rows = new RowMatrix.Builder(transposed.columns());
    for (int row = 0; row < transposed.columns(); row++) {
      for (int at = transposed.start(row); at < transposed.start(row + 1); at++) {
        rows.add(transposed.rowAt(at), transposed.valueAt(at));
      }
      rows.add(row, 0).endRow();
    }
    return rows.build();
  }

  /** The program's columns, followed by the slack columns. */
  List<Column> columns() {
    return columns;
  }

  int equations() {
    return levels.length - columns.size();
  }

  /** What each equation lacks at a point, leaving the bounds aside. */
  double[] residuals(double[] values, double[] duals) {
    double[] point = new double[levels.length];
    System.arraycopy(values, 0, point, 0, values.length);
    System.arraycopy(duals, 0, point, values.length, duals.length);
    double[] residuals = new double[levels.length];
    for (int i = 0; i < levels.length; i++) {
      residuals[i] = levels[i] - fixedPart.dot(i, point);
    }
    return residuals;
  }

  /** Factors the matrix with more curvature in each column, and tells whether it is regular. */
  boolean factor(double[] curvature) {
    for (int i = 0; i < levels.length; i++) {
      matrix.clear(i);
      matrix.add(i, 1, fixedPart, i);
      matrix.add(i, REGULARISATION + (i < curvature.length ? curvature[i] : 0), identity, i);
    }
    return solver.factor();
  }

  double[] solve(double[] rightSide) {
    double[] solution = new double[rightSide.length];
    solver.solve(rightSide, solution);
    return solution;
  }
}
