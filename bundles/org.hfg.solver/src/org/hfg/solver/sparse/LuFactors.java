package org.hfg.solver.sparse;

import java.util.Arrays;

/** The factors L and U of a matrix in a given order, computed row by row (Doolittle's method). */
final class LuFactors {
  /** Smaller numbers become zero, so that no product is subnormal, which would be very slow. */
  static final double NEGLIGIBLE = 1e-150;

  private final PivotOrder order;
  private final double[] lower;
  private final double[] upper;
  private final double[] arrangedLower;
  private final double[] arrangedUpper;
  private final double[] inversePivots;
  private final double[] work;

  LuFactors(PivotOrder order) {
    this.order = order;
    lower = new double[order.lowerColumns.length];
    upper = new double[order.upperColumns.length];
    arrangedLower = new double[lower.length];
    arrangedUpper = new double[upper.length];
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
    order.forward.arrange(lower, arrangedLower);
    order.back.arrange(upper, arrangedUpper);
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
      lower[p] = flush(factor * inversePivots[earlier]);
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
    gather(rightSide, order.rowAt, work);
    order.forward.apply(arrangedLower, work);
    for (int step = 0; step < work.length; step++) {
      work[step] *= inversePivots[step];
    }
    order.back.apply(arrangedUpper, work);
    gather(work, order.stepOfColumn, solution);
  }

  private static void gather(double[] source, int[] positions, double[] target) {
    for (int i = 0; i < positions.length; i++) {
      target[i] = flush(source[positions[i]]);
    }
  }

  private static double flush(double value) {
    return Math.abs(value) < NEGLIGIBLE ? 0 : value;
  }
}
