package org.hfg.analysis.algebra;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;

/** A small, dense, immutable matrix, which may have no rows or no columns. */
public final class Matrix {
  private final int columns;
  private final double[][] rows;

  private Matrix(int columns, double[][] rows) {
    this.columns = columns;
    this.rows = rows;
  }

  /** The matrix with the given entry at each row and column. */
  public static Matrix of(int rows, int columns, ToDoubleBiFunction<Integer, Integer> entry) {
    double[][] values = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        values[row][column] = entry.applyAsDouble(row, column);
      }
    }
    return new Matrix(columns, values);
  }

  public int rows() {
    return rows.length;
  }

  public int columns() {
    return columns;
  }

  public double get(int row, int column) {
    return rows[row][column];
  }

  public boolean isZero() {
    return norm() == 0;
  }

  /** The largest sum of magnitudes along a row. */
  public double norm() {
    return Arrays.stream(rows)
        .mapToDouble(row -> Arrays.stream(row).map(Math::abs).sum())
        .max()
        .orElse(0);
  }

  /** This matrix plus a multiple of another. */
  public Matrix plus(double factor, Matrix other) {
    double[][] sum = new double[rows.length][];
    for (int row = 0; row < rows.length; row++) {
      sum[row] = rows[row].clone();
      addTo(sum[row], factor, other.rows[row]);
    }
    return new Matrix(columns, sum);
  }

  public Matrix times(double factor) {
    return new Matrix(columns, new double[rows.length][columns]).plus(factor, this);
  }

  public Matrix times(Matrix other) {
    double[][] product = new double[rows.length][other.columns];
    for (int row = 0; row < rows.length; row++) {
      for (int inner = 0; inner < columns; inner++) {
        addTo(product[row], rows[row][inner], other.rows[inner]);
      }
    }
    return new Matrix(other.columns, product);
  }

  /** The product of one row with a vector. */
  public double rowTimes(int row, double[] vector) {
    double sum = 0;
    for (int column = 0; column < columns; column++) {
      sum += rows[row][column] * vector[column];
    }
    return sum;
  }

  /** Adds a multiple of this matrix's product with a vector to a target. */
  public void addProduct(double factor, double[] vector, double[] target) {
    for (int row = 0; row < rows.length; row++) {
      target[row] += factor * rowTimes(row, vector);
    }
  }

  private static void addTo(double[] target, double factor, double[] source) {
    if (factor != 0) {
      for (int i = 0; i < target.length; i++) {
        target[i] += factor * source[i];
      }
    }
  }
}
