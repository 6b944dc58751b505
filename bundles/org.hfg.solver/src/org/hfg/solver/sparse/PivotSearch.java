package org.hfg.solver.sparse;

/**
 * Finds a pivot that makes little fill and is large within its row: Markowitz's criterion with a
 * threshold, over only the few shortest rows and columns, as Zlatev proposed.
 */
final class PivotSearch {
  private static final double THRESHOLD = 0.01;
  private static final int LINES_SEARCHED = 4;

  /** A row this many times longer than a column is not read through for that column's sake. */
  private static final int LONG_ROW = 50;

  private final EntryTable entries;
  private final Lines rows;
  private final Lines columns;
  private final int longest;
  private int row;
  private int column;
  private long cost;
  private double share;

  PivotSearch(EntryTable entries, Lines rows, Lines columns) {
    this.entries = entries;
    this.rows = rows;
    this.columns = columns;
    longest = Math.max(rows.done.length, columns.done.length);
  }

  int row() {
    return row;
  }

  int column() {
    return column;
  }

  /**
   * Whether any entry that is left is not zero. A line with no fit pivot leaves its queue until it
   * changes.
   */
  boolean find() {
    cost = Long.MAX_VALUE;
    int searched = 0;
    for (int count = 1; count <= longest; count++) {
      long least = (long) (count - 1) * (count - 1);
      for (int side = 0; side < 2; side++) {
        Lines lines = side == 0 ? columns : rows;
        int line = lines.first(count);
        while (line != Lines.NONE) {
          int next = lines.after(line);
          if (side == 0 ? searchColumn(line) : searchRow(line)) {
            searched++;
          } else {
            lines.dequeue(line);
          }
          if (cost <= least || searched >= LINES_SEARCHED) {
            return true;
          }
          line = next;
        }
      }
      if (cost <= (long) count * count) {
        return true;
      }
    }
    return cost < Long.MAX_VALUE;
  }

  private boolean searchColumn(int candidate) {
    IntList crossing = columns.crossings(candidate, rows);
    boolean found = false;
    for (int i = 0; i < crossing.size(); i++) {
      int at = crossing.get(i);
      if (crossing.size() == 1) {
        found = offer(at, candidate, 0);
      } else if (cost(at, candidate) > cost) {
        found = true;
      } else if (rows.count(at) <= LONG_ROW * crossing.size()) {
        found |= offer(at, candidate, largest(at));
      }
    }
    return found;
  }

  private boolean searchRow(int candidate) {
    double largest = largest(candidate);
    IntList crossing = rows.crossings(candidate, columns);
    for (int i = 0; i < crossing.size(); i++) {
      offer(candidate, crossing.get(i), largest);
    }
    return largest > 0;
  }

  private boolean offer(int atRow, int atColumn, double largest) {
    double size = Math.abs(entries.get(atRow, atColumn));
    if (size == 0 || size < THRESHOLD * largest) {
      return false;
    }
    long offered = cost(atRow, atColumn);
    if (offered < cost || offered == cost && size / largest > share) {
      row = atRow;
      column = atColumn;
      cost = offered;
      share = size / largest;
    }
    return true;
  }

  private long cost(int atRow, int atColumn) {
    return (long) (rows.count(atRow) - 1) * (columns.count(atColumn) - 1);
  }

  private double largest(int atRow) {
    IntList crossing = rows.crossings(atRow, columns);
    double largest = 0;
    for (int i = 0; i < crossing.size(); i++) {
      largest = Math.max(largest, Math.abs(entries.get(atRow, crossing.get(i))));
    }
    return largest;
  }
}
