package org.hfg.solver.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hfg.core.tensor.SparseMatrix;

/**
 * A sparse basis of the vectors that a matrix maps to zero, found by elimination and back
 * substitution.
 */
public final class NullSpace {
  /**
   * A sum this much smaller than its terms is rounding error, as in a ring of gears whose ratios
   * multiply to one.
   */
  public static final double CANCELLATION = 1e-11;

  private NullSpace() {}

  /** One vector for each column without a pivot, as its entries by column. */
  public static List<SortedMap<Integer, Double>> of(RowMatrix matrix) {
    double[] unscaled = new double[matrix.columns()];
    Arrays.fill(unscaled, 1);
    Elimination elimination = new Elimination(matrix, unscaled, CANCELLATION);
    List<SortedMap<Integer, Double>> basis = new ArrayList<>();
    if (elimination.rank() == matrix.columns()) {
      return basis;
    }
    boolean[] hasPivot = new boolean[matrix.columns()];
    SparseMatrix.Builder builder = new SparseMatrix.Builder(elimination.rank(), matrix.columns());
    for (int step = 0; step < elimination.rank(); step++) {
      hasPivot[elimination.pivotColumn(step)] = true;
      double pivot = elimination.value(step, elimination.pivotColumn(step));
      for (int column : elimination.upper(step).toArray()) {
        builder.add(step, column, -elimination.value(step, column) / pivot);
      }
    }
    SparseMatrix upper = builder.build();
    for (int column = 0; column < hasPivot.length; column++) {
      if (!hasPivot[column]) {
        basis.add(substitute(elimination, upper, column));
      }
    }
    return basis;
  }

  /** Adds a multiple of a matrix's column to a sparse vector, and drops what cancels. */
  public static void addColumn(
      SortedMap<Integer, Double> vector, double factor, SparseMatrix matrix, int column) {
    for (int p = matrix.start(column); p < matrix.start(column + 1); p++) {
      vector.merge(
          matrix.rowAt(p),
          factor * matrix.valueAt(p),
          (a, b) -> Math.abs(a + b) <= CANCELLATION * Math.abs(b) ? null : a + b);
    }
  }

  private static SortedMap<Integer, Double> substitute(
      Elimination elimination, SparseMatrix upper, int free) {
    SortedMap<Integer, Double> vector = new TreeMap<>(Map.of(free, 1.0));
    TreeMap<Integer, Double> open = new TreeMap<>();
    addColumn(open, 1, upper, free);
    while (!open.isEmpty()) {
      Map.Entry<Integer, Double> last = open.pollLastEntry();
      int column = elimination.pivotColumn(last.getKey());
      vector.put(column, last.getValue());
      addColumn(open, last.getValue(), upper, column);
    }
    return vector;
  }
}
