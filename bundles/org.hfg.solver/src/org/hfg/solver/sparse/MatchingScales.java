package org.hfg.solver.sparse;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * Column scales under which the largest term of a square matrix's determinant is made of entries
 * that are each the largest in their row, so that pivots are chosen well whatever the units.
 *
 * <p>They are the dual variables of an assignment problem on the entries' exponents, solved by
 * shortest augmenting paths (Olschowka and Neumaier, 1996; Duff and Koster, 2001).
 */
final class MatchingScales {
  private static final int FREE = -1;
  private static final int FAR = Integer.MAX_VALUE;
  private static final int LARGEST_EXPONENT = 400;

  private final RowMatrix matrix;
  private final int[] rowDuals;
  private final int[] columnDuals;
  private final int[] rowOf;
  private final int[] columnOf;
  private final int[] distances;
  private final int[] reachedFrom;

  private MatchingScales(RowMatrix matrix) {
    this.matrix = matrix;
    int size = matrix.rows();
    rowDuals = new int[size];
    columnDuals = new int[size];
    rowOf = new int[size];
    Arrays.fill(rowOf, FREE);
    columnOf = rowOf.clone();
    distances = new int[size];
    Arrays.fill(distances, FAR);
    reachedFrom = new int[size];
  }

  static double[] of(RowMatrix matrix) {
    MatchingScales matching = new MatchingScales(matrix);
    for (int row = matrix.rows() - 1; row >= 0; row--) {
      matching.matchCheaply(row);
    }
    for (int row = 0; row < matrix.rows(); row++) {
      if (matching.columnOf[row] == FREE) {
        matching.augment(row);
      }
    }
    return Arrays.stream(matching.columnDuals)
        .mapToDouble(dual -> Math.scalb(1.0, Math.max(dual, -LARGEST_EXPONENT)))
        .toArray();
  }

  private int cost(int position) {
    return -Math.getExponent(matrix.values[position]);
  }

  private void matchCheaply(int row) {
    rowDuals[row] = FAR;
    for (int p = matrix.starts[row]; p < matrix.starts[row + 1]; p++) {
      rowDuals[row] = Math.min(rowDuals[row], cost(p));
    }
    for (int p = matrix.starts[row]; p < matrix.starts[row + 1]; p++) {
      if (cost(p) == rowDuals[row] && rowOf[matrix.columnOf[p]] == FREE) {
        columnOf[row] = matrix.columnOf[p];
        rowOf[matrix.columnOf[p]] = row;
        return;
      }
    }
  }

  /**
   * Dijkstra's search from a free row to the nearest free column; equal distances are taken in
   * turn.
   */
  private void augment(int start) {
    PriorityQueue<Long> open = new PriorityQueue<>();
    IntList reached = new IntList();
    int end = relax(start, 0, FREE, open, reached);
    while (!open.isEmpty()) {
      long nearest = open.poll();
      int distance = (int) (nearest >> Integer.SIZE);
      int column = reached.get((int) nearest);
      if (end != FREE && distance >= distances[end]) {
        break;
      }
      if (distance == distances[column]) {
        end = relax(rowOf[column], distance, end, open, reached);
      }
    }
    int length = end == FREE ? 0 : distances[end];
    rowDuals[start] += length;
    for (int column : reached.toArray()) {
      if (distances[column] < length) {
        columnDuals[column] -= length - distances[column];
        rowDuals[rowOf[column]] += length - distances[column];
      }
      distances[column] = FAR;
    }
    while (end != FREE) {
      int row = reachedFrom[end];
      int given = columnOf[row];
      columnOf[row] = end;
      rowOf[end] = row;
      end = given;
    }
  }

  /** Follows a row's entries, and returns the nearest free column so far. */
  private int relax(
      int row, int distance, int nearestFree, PriorityQueue<Long> open, IntList reached) {
    int end = nearestFree;
    for (int p = matrix.starts[row]; p < matrix.starts[row + 1]; p++) {
      int column = matrix.columnOf[p];
      int further = distance + cost(p) - rowDuals[row] - columnDuals[column];
      if (matrix.values[p] != 0
          && further < distances[column]
          && (end == FREE || further < distances[end])) {
        distances[column] = further;
        reachedFrom[column] = row;
        if (rowOf[column] == FREE) {
          end = column;
        } else {
          open.add((long) further << Integer.SIZE | reached.size());
        }
        reached.add(column);
      }
    }
    return end;
  }
}
