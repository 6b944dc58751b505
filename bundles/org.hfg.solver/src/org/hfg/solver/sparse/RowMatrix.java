package org.hfg.solver.sparse;

import java.util.Arrays;
import org.hfg.core.tensor.SparseMatrix;

/**
 * A matrix in compressed rows whose pattern is fixed, zeros included, and whose values may change.
 */
public final class RowMatrix {
  final int[] starts;
  final int[] columnOf;
  final double[] values;
  private final int columns;

  private RowMatrix(int columns, int[] starts, int[] columnOf, double[] values) {
    this.columns = columns;
    this.starts = starts;
    this.columnOf = columnOf;
    this.values = values;
  }

  public int rows() {
    return starts.length - 1;
  }

  public int columns() {
    return columns;
  }

  /** A matrix with the same pattern and values of its own. */
  public RowMatrix copy() {
    return new RowMatrix(columns, starts, columnOf, values.clone());
  }

  /** One row times a vector. */
  public double dot(int row, double[] vector) {
    double sum = 0;
    for (int p = starts[row]; p < starts[row + 1]; p++) {
      sum += values[p] * vector[columnOf[p]];
    }
    return sum;
  }

  /** The sum of the magnitudes of the terms of {@link #dot}, which sets its rounding error. */
  public double magnitude(int row, double[] vector) {
    double sum = 0;
    for (int p = starts[row]; p < starts[row + 1]; p++) {
      sum += Math.abs(values[p] * vector[columnOf[p]]);
    }
    return sum;
  }

  public void multiply(double[] vector, double[] product) {
    for (int row = 0; row < rows(); row++) {
      product[row] = dot(row, vector);
    }
  }

  public void clear(int row) {
    Arrays.fill(values, starts[row], starts[row + 1], 0);
  }

  /** Adds a multiple of another matrix's row to a row whose pattern holds it. */
  public void add(int row, double factor, RowMatrix other, int otherRow) {
    for (int q = other.starts[otherRow]; q < other.starts[otherRow + 1]; q++) {
      int p = starts[row];
      while (columnOf[p] != other.columnOf[q]) {
        p++;
      }
      values[p] += factor * other.values[q];
    }
  }

  /** The same matrix in compressed columns. */
  public SparseMatrix byColumns() {
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(rows(), columns);
    for (int row = 0; row < rows(); row++) {
      for (int p = starts[row]; p < starts[row + 1]; p++) {
        matrix.add(row, columnOf[p], values[p]);
      }
    }
    return matrix.build();
  }

  /** Collects a matrix row by row; entries at one position add up. */
  public static final class Builder {
    private final IntList starts = new IntList();
    private final IntList columnOf = new IntList();
    private final int[] positionOf;
    private double[] values = new double[16];
    private int rowStart;

    public Builder(int columns) {
      positionOf = new int[columns];
      Arrays.fill(positionOf, -1);
      starts.add(0);
    }

    public Builder add(int column, double value) {
      if (positionOf[column] < rowStart) {
        positionOf[column] = columnOf.size();
        columnOf.add(column);
        if (columnOf.size() > values.length) {
          values = Arrays.copyOf(values, 2 * values.length);
        }
      }
      values[positionOf[column]] += value;
      return this;
    }

    /** Adds a multiple of another matrix's row. */
    public Builder add(double factor, RowMatrix other, int row) {
      for (int p = other.starts[row]; p < other.starts[row + 1]; p++) {
        add(other.columnOf[p], factor * other.values[p]);
      }
      return this;
    }

    public void endRow() {
      rowStart = columnOf.size();
      starts.add(rowStart);
    }

    public RowMatrix build() {
      return new RowMatrix(
          positionOf.length,
          starts.toArray(),
          columnOf.toArray(),
          Arrays.copyOf(values, columnOf.size()));
    }
  }
}
