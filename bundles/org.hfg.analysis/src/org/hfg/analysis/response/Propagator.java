package org.hfg.analysis.response;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hfg.analysis.algebra.Matrix;

/**
 * The exact step of z′ = Az + Gu over one length of time h, for inputs that are polynomials in the
 * share s of that length.
 *
 * <p>It is found by scaling and squaring (Moler and Van Loan, 2003): a Taylor series for a very
 * short step, which is then doubled. Keeping exp(Ah) − I in place of exp(Ah) saves the slow modes
 * of a stiff system from rounding.
 *
 * @param growth exp(Ah) − I
 * @param moments for each power j, the response to the input sʲ from rest
 */
record Propagator(double length, Matrix growth, List<Matrix> moments) {
  /** The degree of the polynomials. */
  static final int DEGREE = 6;

  /** The largest ‖A‖h for which two terms of the series are exact in doubles. */
  static final double SHORT = 1e-8;

  private static final double UNDERFLOW = 1e-200;

  /** Precondition: ‖A‖h is at most {@link #SHORT}. */
  static Propagator ofShort(Matrix a, Matrix drive, double length) {
    Matrix step = a.times(length);
    Matrix second = step.times(drive);
    return new Propagator(
        length,
        step.plus(0.5, step.times(step)),
        IntStream.rangeClosed(0, DEGREE)
            .mapToObj(j -> drive.plus(1.0 / (j + 2), second).times(length / (j + 1)))
            .toList());
  }

  /** The step of twice the length: this one's first half carried on, plus its second half. */
  Propagator doubled() {
    List<Matrix> longer = new ArrayList<>();
    for (int power = 0; power <= DEGREE; power++) {
      Matrix sum = moments.get(power).plus(1, growth.times(moments.get(power)));
      double binomial = 1;
      for (int lower = 0; lower <= power; lower++) {
        sum = sum.plus(binomial, moments.get(lower));
        binomial = binomial * (power - lower) / (lower + 1);
      }
      longer.add(sum.times(Math.scalb(1.0, -power)));
    }
    Matrix squared = growth.times(growth).plus(2, growth);
    return new Propagator(
        2 * length,
        Matrix.of(
            squared.rows(), squared.columns(), (row, column) -> flushed(squared.get(row, column))),
        longer);
  }

  /** The state after the step, for the inputs' coefficients by power. */
  double[] apply(double[] state, double[][] coefficients) {
    double[] next = state.clone();
    growth.addProduct(1, state, next);
    for (int power = 0; power <= DEGREE; power++) {
      moments.get(power).addProduct(1, coefficients[power], next);
    }
    return flushed(next);
  }

  /** Sets to zero, in place, what is about to become subnormal and thereby very slow. */
  static double[] flushed(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = flushed(values[i]);
    }
    return values;
  }

  private static double flushed(double value) {
    return Math.abs(value) < UNDERFLOW ? 0 : value;
  }
}
