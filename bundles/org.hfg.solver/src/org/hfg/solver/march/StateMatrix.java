package org.hfg.solver.march;

import java.util.Random;

/**
 * The matrix that maps states to their rates at the last settled instant, with sources off. It is
 * never formed. Each state is scaled by the root of its capacity, so a vector's length measures
 * energy.
 */
final class StateMatrix {
  private final NetSolver solver;
  private final double[] roots;

  StateMatrix(NetSolver solver) {
    this.solver = solver;
    roots =
        solver.network.stores.stream().mapToDouble(store -> Math.sqrt(store.capacity())).toArray();
  }

  int size() {
    return roots.length;
  }

  double[] times(double[] vector) {
    double[] product = new double[roots.length];
    for (int i = 0; i < roots.length; i++) {
      product[i] = vector[i] / roots[i];
    }
    double[] unknowns = solver.response(solver.regime().instant, product);
    for (int i = 0; i < roots.length; i++) {
      product[i] = roots[i] * solver.network.rates.dot(i, unknowns);
    }
    return product;
  }

  /** A unit vector that holds some of every mode, and is the same on every run. */
  double[] mixedVector() {
    double[] vector = new Random(1).doubles(roots.length, -1, 1).toArray();
    normalize(vector);
    return vector;
  }

  /** About the rate of the fastest mode, by a few rounds of the power method. */
  double fastestRate() {
    double[] vector = mixedVector();
    double rate = 0;
    for (int round = 0; round < 3; round++) {
      vector = times(vector);
      rate = Math.max(rate, normalize(vector));
    }
    return rate;
  }

  /** Scales a vector to unit length, unless it is zero, and returns the length that it had. */
  static double normalize(double[] vector) {
    double length = Math.sqrt(dot(vector, vector));
    for (int i = 0; i < vector.length && length > 0; i++) {
      vector[i] /= length;
    }
    return length;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static void addTo(double[] vector, double factor, double[] other) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] += factor * other[i];
    }
  }
}
