package org.hfg.solver.sparse;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The pivots of a square matrix and the pattern of its factors, which matrices of one pattern can
 * share.
 */
final class PivotOrder {
  /** The row and the column of the matrix that each step eliminates. */
  final int[] rowAt;

  final int[] columnAt;
  final int[] stepOfColumn;

  /**
   * The patterns of L and U by rows, without the diagonal, with rows and columns numbered by step.
   */
  final int[] lowerStarts;

  final int[] lowerColumns;
  final int[] upperStarts;
  final int[] upperColumns;

  final Substitution forward;
  final Substitution back;

  private PivotOrder(Elimination elimination) {
    int size = elimination.rank();
    rowAt = IntStream.range(0, size).map(elimination::pivotRow).toArray();
    columnAt = IntStream.range(0, size).map(elimination::pivotColumn).toArray();
    stepOfColumn = inverse(columnAt);
    int[] stepOfRow = inverse(rowAt);
    lowerStarts = new int[size + 1];
    upperStarts = new int[size + 1];
    IntList upper = new IntList();
    for (int step = 0; step < size; step++) {
      for (int row : elimination.lower(step).toArray()) {
        lowerStarts[stepOfRow[row] + 1]++;
      }
      for (int column : elimination.upper(step).toArray()) {
        upper.add(stepOfColumn[column]);
      }
      upperStarts[step + 1] = upper.size();
    }
    upperColumns = upper.toArray();
    for (int step = 0; step < size; step++) {
      lowerStarts[step + 1] += lowerStarts[step];
    }
    lowerColumns = new int[lowerStarts[size]];
    int[] next = lowerStarts.clone();
    for (int step = 0; step < size; step++) {
      for (int row : elimination.lower(step).toArray()) {
        lowerColumns[next[stepOfRow[row]]++] = step;
      }
    }
    forward = new Substitution(lowerStarts, lowerColumns, true);
    back = new Substitution(upperStarts, upperColumns, false);
  }

  /** An order that suits the matrix's present values, unless it is singular. */
  static Optional<PivotOrder> of(RowMatrix matrix) {
    Elimination elimination = new Elimination(matrix, MatchingScales.of(matrix), 1e-14);
    return elimination.rank() == matrix.rows()
        ? Optional.of(new PivotOrder(elimination))
        : Optional.empty();
  }

  private static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < permutation.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }
}
