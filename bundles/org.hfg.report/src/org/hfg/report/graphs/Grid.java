package org.hfg.report.graphs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The nodes of a graph that have been given a cell, and what it costs to put one more somewhere.
 */
final class Grid {
  /** The cost of a bond through a node, which no shorter bond makes up for. */
  static final double COLLISION = 200;

  private static final double CROSSING = 7;

  private final List<int[]> neighbours;
  private final Cell[] cells;
  private final Map<Cell, Integer> occupants = new HashMap<>();
  private final List<int[]> edges = new ArrayList<>();

  Grid(List<int[]> neighbours) {
    this.neighbours = neighbours;
    this.cells = new Cell[neighbours.size()];
  }

  /** A grid with the same nodes, and with its columns and rows spread by whole factors. */
  Grid spread(int across, int down) {
    Grid spread = new Grid(neighbours);
    placed()
        .forEach(
            node -> spread.put(node, new Cell(cells[node].x() * across, cells[node].y() * down)));
    return spread;
  }

  Cell cell(int node) {
    return cells[node];
  }

  Optional<Integer> occupant(Cell cell) {
    return Optional.ofNullable(occupants.get(cell));
  }

  List<Integer> placed() {
    return IntStream.range(0, cells.length).filter(node -> cells[node] != null).boxed().toList();
  }

  int[] placedNeighbours(int node) {
    return Arrays.stream(neighbours.get(node)).filter(other -> cells[other] != null).toArray();
  }

  /** Whether the placed nodes, if they are connected, form no loop. */
  boolean isTree() {
    return edges.size() < occupants.size();
  }

  /** Precondition: the node has no cell, and the cell no node. */
  void put(int node, Cell cell) {
    for (int other : placedNeighbours(node)) {
      edges.add(new int[] {node, other});
    }
    cells[node] = cell;
    occupants.put(cell, node);
  }

  void remove(int node) {
    edges.removeIf(edge -> edge[0] == node || edge[1] == node);
    occupants.remove(cells[node]);
    cells[node] = null;
  }

  /** What a node that has no cell would add in a free one: bonds, crossings and collisions. */
  double cost(int node, Cell cell) {
    double cost = 0;
    for (int[] edge : edges) {
      cost += cell.liesOn(cells[edge[0]], cells[edge[1]]) ? COLLISION : 0;
    }
    for (int other : neighbours.get(node)) {
      cost += cells[other] == null ? 0 : bondCost(cell, cells[other]);
    }
    return cost;
  }

  private double bondCost(Cell from, Cell to) {
    double cost = from.cost(to);
    for (Cell cell : cells) {
      cost += cell != null && cell.liesOn(from, to) ? COLLISION : 0;
    }
    for (int[] edge : edges) {
      cost += Cell.cross(from, to, cells[edge[0]], cells[edge[1]]) ? CROSSING : 0;
    }
    return cost;
  }
}
