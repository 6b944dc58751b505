package org.hfg.solver.sparse;

/**
 * The entries of a triangular factor, in an order in which neighbours seldom wait for each other,
 * so that the processor can overlap them (level scheduling; Anderson and Saad, 1989).
 *
 * <p>Precondition: the factor has a diagonal of ones, which is not stored. Postcondition: each row
 * keeps the order of its terms, so the result has the bits of a substitution row by row.
 */
final class Substitution {
  /** The position in the factor, the row and the column of each entry, in the order of the work. */
  private final int[] positions;

  private final int[] rows;
  private final int[] columns;

  /** Schedules a pattern given by rows, from its first entry on or from its last one back. */
  Substitution(int[] starts, int[] columnOf, boolean forward) {
    int size = starts.length - 1;
    int count = columnOf.length;
    int[] levels = new int[count];
    int[] finished = new int[size];
    int[] next = new int[count + 1];
    for (int i = 0; i < size; i++) {
      int row = forward ? i : size - 1 - i;
      for (int term = 0; term < starts[row + 1] - starts[row]; term++) {
        int p = forward ? starts[row] + term : starts[row + 1] - 1 - term;
        levels[p] = Math.max(finished[row], finished[columnOf[p]]);
        finished[row] = levels[p] + 1;
        next[finished[row]]++;
      }
    }
    for (int level = 0; level < count; level++) {
      next[level + 1] += next[level];
    }
    positions = new int[count];
    rows = new int[count];
    columns = new int[count];
    for (int row = 0; row < size; row++) {
      for (int p = starts[row]; p < starts[row + 1]; p++) {
        int turn = next[levels[p]]++;
        positions[turn] = p;
        rows[turn] = row;
        columns[turn] = columnOf[p];
      }
    }
  }

  /** Copies a factor's entries into the order of the work. */
  void arrange(double[] entries, double[] arranged) {
    for (int turn = 0; turn < positions.length; turn++) {
      arranged[turn] = entries[positions[turn]];
    }
  }

  /** Replaces a right side by the solution. */
  void apply(double[] arranged, double[] vector) {
    for (int turn = 0; turn < arranged.length; turn++) {
      double known = vector[columns[turn]];
      if (!(Math.abs(known) < LuFactors.NEGLIGIBLE)) {
        vector[rows[turn]] -= arranged[turn] * known;
      }
    }
  }
}
