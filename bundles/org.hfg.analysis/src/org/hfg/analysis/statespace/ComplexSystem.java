package org.hfg.analysis.statespace;

import java.util.Arrays;
import java.util.Collections;
import org.hfg.analysis.algebra.Complex;

/**
 * Solves a square complex system by Gaussian elimination with partial pivoting, passing over zeros,
 * of which a state matrix has many.
 */
final class ComplexSystem {
  private ComplexSystem() {}

  /**
   * Takes rows of real and imaginary parts in turn, each ending in its right side, and spoils them.
   */
  static Complex[] solve(double[][] rows) {
    int order = rows.length;
    for (int pivot = 0; pivot < order; pivot++) {
      raiseLargest(rows, pivot);
      for (int row = pivot + 1; row < order; row++) {
        if (size(rows[row], pivot) != 0) {
          subtract(
              rows[row],
              entry(rows[row], pivot).over(entry(rows[pivot], pivot)),
              rows[pivot],
              pivot + 1);
        }
      }
    }
    Complex[] solution = new Complex[order];
    for (int pivot = order - 1; pivot >= 0; pivot--) {
      solution[pivot] = entry(rows[pivot], order).over(entry(rows[pivot], pivot));
      for (int row = 0; row < pivot; row++) {
        Complex known = entry(rows[row], pivot).times(solution[pivot]);
        rows[row][2 * order] -= known.real();
        rows[row][2 * order + 1] -= known.imaginary();
      }
    }
    return solution;
  }

  private static void raiseLargest(double[][] rows, int pivot) {
    int best = pivot;
    for (int row = pivot + 1; row < rows.length; row++) {
      best = size(rows[row], pivot) > size(rows[best], pivot) ? row : best;
    }
    Collections.swap(Arrays.asList(rows), pivot, best);
  }

  private static void subtract(double[] target, Complex factor, double[] source, int fromColumn) {
    double real = factor.real();
    double imaginary = factor.imaginary();
    for (int at = 2 * fromColumn; at < target.length; at += 2) {
      target[at] -= real * source[at] - imaginary * source[at + 1];
      target[at + 1] -= real * source[at + 1] + imaginary * source[at];
    }
  }

  private static Complex entry(double[] row, int column) {
    return new Complex(row[2 * column], row[2 * column + 1]);
  }

  private static double size(double[] row, int column) {
    return Math.abs(row[2 * column]) + Math.abs(row[2 * column + 1]);
  }
}
