package org.hfg.core.tensor;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** An immutable matrix in compressed columns, with rows in rising order and no stored zero. */
public final class SparseMatrix {
  private final int rows;
  private final int[] starts;
  private final int[] rowOf;
  private final double[] values;

  /** Receives the entries of a matrix. */
  @FunctionalInterface
  public interface EntryVisitor {
    void visit(int row, int column, double value);
  }

  private SparseMatrix(int rows, int[] starts, int[] rowOf, double[] values) {
    this.rows = rows;
    this.starts = starts;
    this.rowOf = rowOf;
    this.values = values;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return starts.length - 1;
  }

  public int nonZeros() {
    return starts[columns()];
  }

  /** The position of a column's first entry; the column ends where the next one starts. */
  public int start(int column) {
    return starts[column];
  }

  public int rowAt(int position) {
    return rowOf[position];
  }

  public double valueAt(int position) {
    return values[position];
  }

  public double get(int row, int column) {
    int position = Arrays.binarySearch(rowOf, starts[column], starts[column + 1], row);
    return position < 0 ? 0 : values[position];
  }

  /** Visits the entries column by column. */
  public void forEach(EntryVisitor visitor) {
    for (int column = 0; column < columns(); column++) {
      for (int position = starts[column]; position < starts[column + 1]; position++) {
        visitor.visit(rowOf[position], column, values[position]);
      }
    }
  }

  public SparseMatrix transpose() {
    Builder transposed = new Builder(columns(), rows);
    forEach((row, column, value) -> transposed.add(column, row, value));
    return transposed.build();
  }

  /** Collects entries in any order; those at one position add up. */
  public static final class Builder {
    private final int rows;
    private final int columns;
    private int[] rowOf = new int[16];
    private int[] columnOf = new int[16];
    private double[] values = new double[16];
    private int size;

    public Builder(int rows, int columns) {
      this.rows = rows;
      this.columns = columns;
    }

    public void add(int row, int column, double value) {
      if (size == values.length) {
        rowOf = Arrays.copyOf(rowOf, 2 * size);
        columnOf = Arrays.copyOf(columnOf, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
      }
      rowOf[size] = Objects.checkIndex(row, rows);
      columnOf[size] = Objects.checkIndex(column, columns);
      values[size++] = value;
    }

    public SparseMatrix build() {
      int[] order =
          sorted(sorted(IntStream.range(0, size).toArray(), rowOf, rows), columnOf, columns);
      int[] starts = new int[columns + 1];
      int[] keptRows = new int[size];
      double[] keptValues = new double[size];
      int kept = 0;
      int next = 0;
      for (int column = 0; column < columns; column++) {
        while (next < size && columnOf[order[next]] == column) {
          int row = rowOf[order[next]];
          double sum = 0;
          while (next < size && columnOf[order[next]] == column && rowOf[order[next]] == row) {
            sum += values[order[next++]];
          }
          if (sum != 0) {
            keptRows[kept] = row;
            keptValues[kept++] = sum;
          }
        }
        starts[column + 1] = kept;
      }
      return new SparseMatrix(rows, starts, keptRows, keptValues);
    }

    /** A stable counting sort of entries by their keys. */
    private static int[] sorted(int[] entries, int[] keys, int range) {
      int[] next = new int[range + 1];
      for (int entry : entries) {
        next[keys[entry] + 1]++;
      }
      for (int key = 0; key < range; key++) {
        next[key + 1] += next[key];
      }
      int[] sorted = new int[entries.length];
      for (int entry : entries) {
        sorted[next[keys[entry]]++] = entry;
      }
      return sorted;
    }
  }
}
