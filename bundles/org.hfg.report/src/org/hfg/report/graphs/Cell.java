package org.hfg.report.graphs;

import java.util.ArrayList;
import java.util.List;

/** A position on the grid of a bond graph, with y growing downwards. */
record Cell(int x, int y) {
  /** How near, in cells, a bond may come to the middle of a cell that holds a node. */
  private static final double CLEARANCE = 0.42;

  Cell plus(int dx, int dy) {
    return new Cell(x + dx, y + dy);
  }

  /** The other cells within a reach: to the right first, then below, above and to the left. */
  List<Cell> around(int reach) {
    List<Cell> cells = new ArrayList<>();
    for (int dx = reach; dx >= -reach; dx--) {
      for (int dy = reach; dy >= -reach; dy--) {
        if (dx != 0 || dy != 0) {
          cells.add(plus(dx, dy));
        }
      }
    }
    return cells;
  }

  /** What a bond to another cell costs: its length, and more if it slants. */
  double cost(Cell other) {
    int dx = Math.abs(other.x - x);
    int dy = Math.abs(other.y - y);
    return dx == 0 || dy == 0 ? dx + 1.1 * dy : (dx == dy ? 1.1 : 1.4) * (dx + dy);
  }

  /** Whether a bond between two other cells passes through this one. */
  boolean liesOn(Cell from, Cell to) {
    long dx = to.x - from.x;
    long dy = to.y - from.y;
    long along = (x - from.x) * dx + (y - from.y) * dy;
    long square = dx * dx + dy * dy;
    return along > 0
        && along < square
        && side(from, to) * side(from, to) < CLEARANCE * CLEARANCE * square;
  }

  /** Whether the bond from a to b crosses that from c to d. */
  static boolean cross(Cell a, Cell b, Cell c, Cell d) {
    return a.side(c, d) * b.side(c, d) < 0 && c.side(a, b) * d.side(a, b) < 0;
  }

  private long side(Cell from, Cell to) {
    return (long) (to.x - from.x) * (y - from.y) - (long) (to.y - from.y) * (x - from.x);
  }
}
