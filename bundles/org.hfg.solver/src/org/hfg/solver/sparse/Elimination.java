package org.hfg.solver.sparse;

/**
 * Sparse Gaussian elimination in a fill-reducing order (Markowitz, 1957). The matrix may have any
 * shape and rank, and must be finite. Afterwards every entry outside the pivots' rows and columns
 * is zero.
 */
final class Elimination {
  private final EntryTable entries;
  private final Lines rows;
  private final Lines columns;
  private final double cancellation;
  private final IntList pivotRows = new IntList();
  private final IntList pivotColumns = new IntList();

  /**
   * Eliminates a matrix whose columns are first multiplied by the given scales.
   *
   * @param cancellation the share of its terms below which a difference counts as zero
   */
  Elimination(RowMatrix matrix, double[] columnScales, double cancellation) {
    this.cancellation = cancellation;
    entries = new EntryTable(matrix.values.length);
    rows = new Lines(matrix.rows(), matrix.columns());
    columns = new Lines(matrix.columns(), matrix.rows());
    for (int row = 0; row < matrix.rows(); row++) {
      for (int p = matrix.starts[row]; p < matrix.starts[row + 1]; p++) {
        add(row, matrix.columnOf[p], matrix.values[p] * columnScales[matrix.columnOf[p]]);
      }
      rows.enqueue(row);
    }
    for (int column = 0; column < matrix.columns(); column++) {
      columns.enqueue(column);
    }
    PivotSearch search = new PivotSearch(entries, rows, columns);
    while (search.find()) {
      eliminate(search.row(), search.column());
    }
  }

  int rank() {
    return pivotRows.size();
  }

  int pivotRow(int step) {
    return pivotRows.get(step);
  }

  int pivotColumn(int step) {
    return pivotColumns.get(step);
  }

  /** The columns, other than the pivot's, in which a step's row of U has entries. */
  IntList upper(int step) {
    return rows.crossings(pivotRow(step), columns);
  }

  /** The rows, other than the pivot's, in which a step's column of L has entries. */
  IntList lower(int step) {
    return columns.crossings(pivotColumn(step), rows);
  }

  /** An entry of a step's row of U. */
  double value(int step, int column) {
    return entries.get(pivotRow(step), column);
  }

  private void add(int row, int column, double addend) {
    if (entries.add(row, column, addend, cancellation)) {
      rows.addCrossing(row, column);
      columns.addCrossing(column, row);
    }
  }

  private void eliminate(int row, int column) {
    int step = rank();
    pivotRows.add(row);
    pivotColumns.add(column);
    rows.done[row] = true;
    columns.done[column] = true;
    rows.dequeue(row);
    columns.dequeue(column);
    rows.loseCrossing(row);
    columns.loseCrossing(column);
    IntList upper = upper(step);
    IntList lower = lower(step);
    double pivot = entries.get(row, column);
    double[] ratios = new double[upper.size()];
    for (int j = 0; j < ratios.length; j++) {
      ratios[j] = entries.get(row, upper.get(j)) / pivot;
    }
    for (int i = 0; i < lower.size(); i++) {
      int target = lower.get(i);
      double factor = -entries.get(target, column);
      rows.loseCrossing(target);
      for (int j = 0; j < ratios.length; j++) {
        add(target, upper.get(j), factor * ratios[j]);
      }
      rows.enqueue(target);
    }
    for (int j = 0; j < ratios.length; j++) {
      columns.loseCrossing(upper.get(j));
      columns.enqueue(upper.get(j));
    }
  }
}
