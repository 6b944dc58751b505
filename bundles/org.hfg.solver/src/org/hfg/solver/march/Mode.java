package org.hfg.solver.march;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hfg.core.tensor.Eigenvalues;

/** An eigenvalue λ of the state matrix: a motion e^(λt). */
record Mode(double real, double imaginary) {
  /** All modes, from the matrix formed column by column. */
  static List<Mode> all(StateMatrix matrix) {
    double[][] columns = new double[matrix.size()][];
    for (int i = 0; i < columns.length; i++) {
      double[] unit = new double[columns.length];
      unit[i] = 1;
      columns[i] = matrix.times(unit);
    }
    return eigenvalues(columns, columns.length);
  }

  /**
   * Estimates of the modes that are strongest in a unit vector: the Ritz values of Arnoldi's method
   * (1951), with each new direction orthogonalized twice.
   */
  static List<Mode> within(StateMatrix matrix, double[] start, int count) {
    List<double[]> basis = new ArrayList<>(List.of(start));
    double[][] columns = new double[count][count + 1];
    int size = 0;
    while (size < Math.min(count, basis.size())) {
      double[] next = matrix.times(basis.get(size));
      double length = Math.sqrt(StateMatrix.dot(next, next));
      for (int i = 0; i < 2 * basis.size(); i++) {
        double share = StateMatrix.dot(basis.get(i % basis.size()), next);
        StateMatrix.addTo(next, -share, basis.get(i % basis.size()));
        columns[size][i % basis.size()] += share;
      }
      columns[size][size + 1] = StateMatrix.normalize(next);
      if (columns[size][size + 1] > 1e-10 * length) {
        basis.add(next);
      }
      size++;
    }
    return eigenvalues(columns, size);
  }

  private static List<Mode> eigenvalues(double[][] columns, int size) {
    double[][] transposed = new double[size][];
    Arrays.setAll(transposed, column -> Arrays.copyOf(columns[column], size));
    Eigenvalues values = new Eigenvalues(transposed);
    return IntStream.range(0, size)
        .mapToObj(i -> new Mode(values.real(i), values.imaginary(i)))
        .toList();
  }

  /**
   * The logarithm of the factor by which one Euler step amplifies this mode, beyond any growth of
   * its own.
   */
  double excess(double step) {
    double squareLessOne = step * (2 * real + step * (real * real + imaginary * imaginary));
    return StrictMath.log1p(Math.max(-1, squareLessOne)) / 2 - Math.max(0, step * real);
  }
}
