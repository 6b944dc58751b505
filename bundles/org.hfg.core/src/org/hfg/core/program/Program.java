package org.hfg.core.program;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hfg.core.tensor.SparseMatrix;

/**
 * A sparse program: minimise {@code offset + Σ (cost · x + quadraticCost · x²)} over the columns x,
 * while each column, and each row of {@code matrix · x}, stays within its bounds.
 *
 * <p>The quadratic cost has no factor of one half, so a Hessian's diagonal is twice as large.
 */
public record Program(List<Column> columns, List<Row> rows, SparseMatrix matrix, double offset) {

  /** The classes of program, which decide what can solve one. */
  public enum Kind {
    LINEAR("linear"),
    QUADRATIC("quadratic"),
    INTEGER_LINEAR("mixed-integer linear"),
    INTEGER_QUADRATIC("mixed-integer quadratic");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }

    public boolean isInteger() {
      return this == INTEGER_LINEAR || this == INTEGER_QUADRATIC;
    }
  }

  public Program {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }

  public Kind kind() {
    boolean quadratic = columns.stream().anyMatch(column -> column.quadraticCost() != 0);
    if (columns.stream().anyMatch(Column::integer)) {
      return quadratic ? Kind.INTEGER_QUADRATIC : Kind.INTEGER_LINEAR;
    }
    return quadratic ? Kind.QUADRATIC : Kind.LINEAR;
  }

  /** The same rows and matrix over other columns. */
  public Program withColumns(UnaryOperator<Column> change) {
    return new Program(columns.stream().map(change).toList(), rows, matrix, offset);
  }

  /** The objective at the given value of each column. */
  public double objective(double[] values) {
    double sum = offset;
    for (int j = 0; j < values.length; j++) {
      sum += columns.get(j).costAt(values[j]);
    }
    return sum;
  }

  /** For each column, the sum of its entries, each times its row's weight. */
  public double[] columnSums(double[] rowWeights) {
    double[] sums = new double[columns.size()];
    matrix.forEach((row, column, value) -> sums[column] += value * rowWeights[row]);
    return sums;
  }

  /** The value of each row at the given value of each column. */
  public double[] activities(double[] values) {
    double[] sums = new double[rows.size()];
    matrix.forEach((row, column, value) -> sums[row] += value * values[column]);
    return sums;
  }
}
