package org.hfg.solver.sparse;

import java.util.Arrays;

/** The factors L and U of a matrix in a given order, computed row by row (Doolittle's method). */
final class LuFactors {
  /** Smaller numbers become zero, so that no product is subnormal, which would be very slow. */
  static final double NEGLIGIBLE = 1e-150;

  private final PivotOrder order;
  private final double[] lower;
  private final double[] upper;
  private final double[] inversePivots;
  private final double[] work;

  LuFactors(PivotOrder order) {
    this.order = order;
    lower = new double[order.lowerColumns.length];
    upper = new double[order.upperColumns.length];
    inversePivots = new double[order.rowAt.length];
    work = new double[order.rowAt.length];
  }

  PivotOrder order() {
    return order;
  }

  /**
   * Factors a matrix of the order's pattern.
   *
   * @return the least share of its terms that a pivot keeps, which is zero if the factors are of no
   *     use
   */
  double factor(RowMatrix matrix) {
    Arrays.fill(work, 0);
    double leastShare = 1;
    for (int step = 0; step < work.length; step++) {
      double share = factorRow(matrix, step);
      if (!(share > 0)) {
        return 0;
      }
      leastShare = Math.min(leastShare, share);
    }
    return leastShare;
  }

  private double factorRow(RowMatrix matrix, int step) {
    int row = order.rowAt[step];
    for (int p = matrix.starts[row]; p < matrix.starts[row + 1]; p++) {
      work[order.stepOfColumn[matrix.columnOf[p]]] = matrix.values[p];
    }
    double largest = Math.abs(work[step]);
    for (int p = order.lowerStarts[step]; p < order.lowerStarts[step + 1]; p++) {
      int earlier = order.lowerColumns[p];
      double factor = flush(work[earlier]);
      work[earlier] = 0;
      lower[p] = factor;
      for (int q = order.upperStarts[earlier]; q < order.upperStarts[earlier + 1]; q++) {
        work[order.upperColumns[q]] -= factor * upper[q];
      }
      largest = Math.max(largest, Math.abs(work[step]));
    }
    double pivot = work[step];
    work[step] = 0;
    inversePivots[step] = 1 / pivot;
    for (int p = order.upperStarts[step]; p < order.upperStarts[step + 1]; p++) {
      upper[p] = flush(work[order.upperColumns[p]] / pivot);
      work[order.upperColumns[p]] = 0;
    }
    return Math.abs(pivot) / largest;
  }

  /** Solves by substitution. The two arrays may be one. */
  void solve(double[] rightSide, double[] solution) {
    for (int step = 0; step < work.length; step++) {
      double sum = rightSide[order.rowAt[step]];
      for (int p = order.lowerStarts[step]; p < order.lowerStarts[step + 1]; p++) {
        sum -= lower[p] * work[order.lowerColumns[p]];
      }
      work[step] = flush(sum * inversePivots[step]);
    }
    for (int step = work.length - 1; step >= 0; step--) {
      double sum = work[step];
      for (int p = order.upperStarts[step]; p < order.upperStarts[step + 1]; p++) {
        sum -= upper[p] * work[order.upperColumns[p]];
      }
      work[step] = flush(sum);
      solution[order.columnAt[step]] = work[step];
    }
  }

  private static double flush(double value) {
    return Math.abs(value) < NEGLIGIBLE ? 0 : value;
  }
}
