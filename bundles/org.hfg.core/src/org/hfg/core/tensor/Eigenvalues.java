package org.hfg.core.tensor;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The eigenvalues of a small real matrix, by the QR algorithm with double shifts (Francis, 1961) on
 * its Hessenberg form. The number of sweeps is bounded; ojAlgo's is not, and never ends on some
 * matrices.
 *
 * <p>Precondition: a square, finite matrix, best balanced. Postcondition: complex eigenvalues come
 * in exact conjugate pairs.
 */
public final class Eigenvalues {
  /**
   * After this many sweeps with no progress, an odd shift breaks the cycle and the test is relaxed.
   */
  private static final int PATIENCE = 10;

  private final double[][] h;
  private final double[] real;
  private final double[] imaginary;

  /** Finds the eigenvalues of a matrix, given by rows, which is left as it is. */
  public Eigenvalues(double[][] matrix) {
    real = new double[matrix.length];
    imaginary = new double[matrix.length];
    double largest =
        Arrays.stream(matrix).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    double scale = largest == 0 ? 1 : Math.scalb(1.0, Math.getExponent(largest));
    h =
        Arrays.stream(matrix)
            .map(row -> Arrays.stream(row).map(entry -> entry / scale).toArray())
            .toArray(double[][]::new);
    for (int column = 0; column < h.length - 2; column++) {
      reflect(below(column, h.length - 1), column + 1, 0, h.length - 1);
      for (int row = column + 2; row < h.length; row++) {
        h[row][column] = 0;
      }
    }
    iterate();
    Arrays.setAll(real, i -> real[i] * scale);
    Arrays.setAll(imaginary, i -> imaginary[i] * scale);
  }

  public double real(int index) {
    return real[index];
  }

  public double imaginary(int index) {
    return imaginary[index];
  }

  private void iterate() {
    int sweeps = 0;
    int last = h.length - 1;
    while (last >= 0) {
      // The tolerance doubles with each round of patience, until every entry passes: so the loop
      // ends.
      double tolerance = Math.scalb(Math.ulp(1.0), sweeps / PATIENCE);
      int first = last;
      while (first > 0
          && Math.abs(h[first][first - 1]) > tolerance * neighbourhood(first, sweeps)) {
        first--;
      }
      if (last - first < 2) {
        solveBlock(first, last);
        last = first - 1;
        sweeps = 0;
      } else {
        sweeps++;
        sweep(first, last, sweeps % PATIENCE == 0);
      }
    }
  }

  private double neighbourhood(int row, int sweeps) {
    double diagonal = Math.abs(h[row][row]) + Math.abs(h[row - 1][row - 1]);
    return diagonal == 0 || sweeps >= PATIENCE ? Math.max(diagonal, 1) : diagonal;
  }

  private void solveBlock(int first, int last) {
    if (first == last) {
      real[last] = h[last][last];
      return;
    }
    double half = (h[first][first] - h[last][last]) / 2;
    double product = h[first][last] * h[last][first];
    double discriminant = half * half + product;
    double root = Math.sqrt(Math.abs(discriminant));
    if (discriminant < 0) {
      real[first] = h[last][last] + half;
      real[last] = real[first];
      imaginary[first] = root;
      imaginary[last] = -root;
    } else {
      double far = half + Math.copySign(root, half);
      real[first] = h[last][last] + far;
      real[last] = far == 0 ? real[first] : h[last][last] - product / far;
    }
  }

  /** Makes a bulge from the shifts, and chases it down the block. */
  private void sweep(int first, int last, boolean odd) {
    double offset = odd ? Math.abs(h[last][last - 1]) + Math.abs(h[last - 1][last - 2]) : 0;
    double upper = h[last - 1][last - 1] + offset - h[first][first];
    double lower = h[last][last] + 0.75 * offset - h[first][first];
    double sub = h[first + 1][first];
    double[] bulge = {
      upper * lower - h[last - 1][last] * h[last][last - 1] + h[first][first + 1] * sub,
      sub * (h[first + 1][first + 1] - h[first][first] - upper - lower),
      sub * h[first + 2][first + 1]
    };
    reflect(bulge, first, first, last);
    for (int column = first; column < last - 1; column++) {
      reflect(below(column, Math.min(column + 3, last)), column + 1, first, last);
      for (int row = column + 2; row <= Math.min(column + 3, last); row++) {
        h[row][column] = 0;
      }
    }
  }

  private double[] below(int column, int lastRow) {
    return IntStream.rangeClosed(column + 1, lastRow).mapToDouble(row -> h[row][column]).toArray();
  }

  /**
   * Applies to both sides of a block the Householder reflection that turns a vector onto its first
   * axis.
   */
  private void reflect(double[] vector, int at, int first, int last) {
    double length = Arrays.stream(vector).reduce(0, StrictMath::hypot);
    if (Arrays.stream(vector).skip(1).allMatch(entry -> entry == 0)) {
      return;
    }
    double[] normal = Arrays.stream(vector).map(entry -> entry / length).toArray();
    normal[0] += Math.copySign(1, normal[0]);
    double weight = 1 / Math.abs(normal[0]);
    for (int column = first; column <= last; column++) {
      double dot = 0;
      for (int i = 0; i < normal.length; i++) {
        dot += normal[i] * h[at + i][column];
      }
      for (int i = 0; i < normal.length; i++) {
        h[at + i][column] -= weight * dot * normal[i];
      }
    }
    for (int row = first; row <= last; row++) {
      double dot = 0;
      for (int i = 0; i < normal.length; i++) {
        dot += normal[i] * h[row][at + i];
      }
      for (int i = 0; i < normal.length; i++) {
        h[row][at + i] -= weight * dot * normal[i];
      }
    }
  }
}
