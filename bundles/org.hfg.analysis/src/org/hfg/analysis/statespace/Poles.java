package org.hfg.analysis.statespace;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hfg.analysis.algebra.Complex;
import org.hfg.analysis.algebra.Matrix;
import org.hfg.core.tensor.Eigenvalues;

/** Finds the eigenvalues of a state matrix. */
final class Poles {
  /** The share of the balanced matrix's norm below which a real or imaginary part is rounding. */
  private static final double NOISE = 4e-15;

  private static final int MOST_SWEEPS = 100;

  private Poles() {}

  static List<Complex> of(Matrix a) {
    int order = a.rows();
    Matrix balanced = balanced(a);
    double noise = NOISE * balanced.norm();
    double[][] rows = new double[order][];
    Arrays.setAll(
        rows,
        row ->
            IntStream.range(0, order).mapToDouble(column -> balanced.get(row, column)).toArray());
    Eigenvalues values = new Eigenvalues(rows);
    return IntStream.range(0, order)
        .mapToObj(i -> new Complex(clean(values.real(i), noise), clean(values.imaginary(i), noise)))
        .sorted(
            Comparator.comparingDouble(Complex::magnitude)
                .thenComparingDouble(pole -> -pole.imaginary()))
        .toList();
  }

  private static double clean(double part, double noise) {
    return Math.abs(part) <= noise ? 0 : part;
  }

  /**
   * Scales the states by powers of two until each row is about as large as its column (Parlett and
   * Reinsch, 1969). The eigenvalues stay, and no longer suffer from the states' units.
   */
  private static Matrix balanced(Matrix a) {
    int[] exponents = new int[a.rows()];
    boolean changed = true;
    for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
      changed = false;
      for (int i = 0; i < a.rows(); i++) {
        int shift = shift(a, exponents, i);
        exponents[i] += shift;
        changed |= shift != 0;
      }
    }
    return Matrix.of(
        a.rows(),
        a.rows(),
        (row, column) -> Math.scalb(a.get(row, column), exponents[column] - exponents[row]));
  }

  /**
   * The diagonal counts on both sides, so that a state that only drives, or only follows, is scaled
   * too.
   */
  private static int shift(Matrix a, int[] exponents, int state) {
    double row = 0;
    double column = 0;
    for (int other = 0; other < a.rows(); other++) {
      row += Math.abs(Math.scalb(a.get(state, other), exponents[other] - exponents[state]));
      column += Math.abs(Math.scalb(a.get(other, state), exponents[state] - exponents[other]));
    }
    return row == 0 || column == 0 ? 0 : (Math.getExponent(row) - Math.getExponent(column)) / 2;
  }
}
