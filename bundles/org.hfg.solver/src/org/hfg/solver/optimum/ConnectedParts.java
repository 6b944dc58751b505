package org.hfg.solver.optimum;

import java.util.stream.IntStream;
import org.hfg.core.tensor.SparseMatrix;

/** The groups of rows and columns that a matrix joins, by union and find with path halving. */
final class ConnectedParts {
  private final int columns;
  private final int[] parent;

  ConnectedParts(SparseMatrix matrix) {
    columns = matrix.columns();
    parent = IntStream.range(0, columns + matrix.rows()).toArray();
    matrix.forEach(
        (row, column, value) -> {
          int a = ofColumn(column);
          int b = ofRow(row);
          parent[Math.max(a, b)] = Math.min(a, b);
        });
  }

  int ofColumn(int column) {
    int node = column;
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }

  int ofRow(int row) {
    return ofColumn(columns + row);
  }
}
