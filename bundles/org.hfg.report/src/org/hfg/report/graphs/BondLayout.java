package org.hfg.report.graphs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.hfg.analysis.bondgraph.BondGraph;

/**
 * Lays a bond graph out on a grid, as textbooks do: the longest chain of junctions and two-ports
 * runs from left to right, and the one-ports stand around it.
 *
 * <p>The chain and its side branches are placed greedily, and annealed if they hold a loop. The
 * grid is then spread until the one-ports have room. Postcondition: no two nodes share a cell.
 */
final class BondLayout {
  private static final int[][] SPREADS = {{1, 1}, {1, 2}, {2, 2}, {2, 3}, {3, 3}, {4, 4}, {6, 6}};

  /** What each further cell of spread costs, for each junction. */
  private static final double ROOM_COST = 0.45;

  private final BondGraph graph;
  private final List<int[]> neighbours = new ArrayList<>();

  BondLayout(BondGraph graph) {
    this.graph = graph;
    List<Set<Integer>> adjacent = new ArrayList<>();
    graph.nodes().forEach(node -> adjacent.add(new TreeSet<>()));
    for (BondGraph.Bond bond : graph.bonds()) {
      adjacent.get(bond.tail().index()).add(bond.head().index());
      adjacent.get(bond.head().index()).add(bond.tail().index());
    }
    adjacent.forEach(nodes -> neighbours.add(nodes.stream().mapToInt(Integer::intValue).toArray()));
  }

  /** The cell of each node, with the connected pieces one below the other. */
  List<Cell> cells() {
    Cell[] cells = new Cell[neighbours.size()];
    int top = 0;
    for (BondGraph.Node node :
        graph.nodes().stream()
            .sorted(Comparator.comparing(first -> !first.kind().isSource()))
            .toList()) {
      if (cells[node.index()] == null) {
        Grid piece = piece(node.index());
        List<Cell> used = piece.placed().stream().map(piece::cell).toList();
        int dx = -used.stream().mapToInt(Cell::x).min().orElseThrow();
        int dy = top - used.stream().mapToInt(Cell::y).min().orElseThrow();
        piece.placed().forEach(member -> cells[member] = piece.cell(member).plus(dx, dy));
        top = used.stream().mapToInt(Cell::y).max().orElseThrow() + dy + 1;
      }
    }
    return List.of(cells);
  }

  private Grid piece(int seed) {
    Map<Integer, Integer> fromSeed = distances(seed);
    List<Integer> inner =
        fromSeed.keySet().stream().filter(node -> neighbours.get(node).length > 1).toList();
    Grid skeleton = new Grid(neighbours);
    if (inner.isEmpty()) {
      skeleton.put(seed, new Cell(0, 0));
      skeleton.put(neighbours.get(seed)[0], new Cell(1, 0));
      return skeleton;
    }
    Map<Integer, Integer> fromEnd =
        distances(Collections.max(inner, Comparator.comparing(fromSeed::get)));
    grow(skeleton, Collections.max(inner, Comparator.comparing(fromEnd::get)), fromEnd);
    List<Integer> leaves =
        fromSeed.keySet().stream().filter(node -> neighbours.get(node).length == 1).toList();
    boolean tidy =
        skeleton.isTree()
            && inner.stream()
                .allMatch(
                    node ->
                        Arrays.stream(skeleton.placedNeighbours(node))
                            .allMatch(other -> skeleton.cell(node).cost(skeleton.cell(other)) < 2));
    return withLeaves(facing(tidy ? skeleton : Annealing.improve(skeleton), inner.get(0)), leaves);
  }

  /** The grid, mirrored if need be so that a node lies in its left half. */
  private static Grid facing(Grid grid, int node) {
    int offset =
        grid.placed().stream().mapToInt(other -> grid.cell(other).x() - grid.cell(node).x()).sum();
    return offset < 0 ? grid.spread(-1, 1) : grid;
  }

  /** Places the inner nodes depth first, going towards the far end before any side branch. */
  private void grow(Grid grid, int start, Map<Integer, Integer> fromEnd) {
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      int node = open.pop();
      if (grid.cell(node) == null) {
        grid.put(node, node == start ? new Cell(0, 0) : cheapest(grid, node, cell -> 0.0));
        Arrays.stream(neighbours.get(node))
            .filter(other -> neighbours.get(other).length > 1)
            .boxed()
            .sorted(Comparator.comparing(other -> -fromEnd.get(other)))
            .forEach(open::push);
      }
    }
  }

  private Grid withLeaves(Grid skeleton, List<Integer> leaves) {
    List<Integer> inRounds = leaves.stream().sorted(Comparator.comparingLong(this::round)).toList();
    Grid best = skeleton;
    double least = Double.POSITIVE_INFINITY;
    for (int[] spread : SPREADS) {
      Grid grid = skeleton.spread(spread[0], spread[1]);
      double cost = ROOM_COST * skeleton.placed().size() * (spread[0] + spread[1]);
      for (int i = 0; i < inRounds.size() && cost < least; i++) {
        int leaf = inRounds.get(i);
        Cell hub = grid.cell(neighbours.get(leaf)[0]);
        Cell cell = cheapest(grid, leaf, place -> habit(leaf, hub, place));
        cost += grid.cost(leaf, cell);
        grid.put(leaf, cell);
      }
      if (cost < least) {
        least = cost;
        best = grid;
      }
    }
    return best;
  }

  /**
   * Each junction places its first one-port before any places its second; sources go before all.
   */
  private long round(int leaf) {
    return graph.nodes().get(leaf).kind().isSource()
        ? -1
        : Arrays.stream(neighbours.get(neighbours.get(leaf)[0]))
            .filter(other -> other < leaf && neighbours.get(other).length == 1)
            .count();
  }

  /** Sources like to stand on the left, and other one-ports above or else below. */
  private double habit(int leaf, Cell hub, Cell place) {
    if (graph.nodes().get(leaf).kind().isSource()) {
      return place.x() < hub.x() ? -0.2 : 0;
    }
    return (place.x() == hub.x() ? -0.2 : 0) + (place.y() < hub.y() ? -0.01 : 0);
  }

  /**
   * The best free cell near a node's first placed neighbour, looking further only after a
   * collision.
   */
  private static Cell cheapest(Grid grid, int node, Function<Cell, Double> bias) {
    Cell near = grid.cell(grid.placedNeighbours(node)[0]);
    Cell best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int reach = 2; best == null || least >= Grid.COLLISION && reach <= 8; reach *= 2) {
      for (Cell cell : near.around(reach)) {
        double cost =
            grid.occupant(cell).isPresent()
                ? Double.POSITIVE_INFINITY
                : grid.cost(node, cell) + bias.apply(cell);
        if (cost < least) {
          least = cost;
          best = cell;
        }
      }
    }
    return best;
  }

  /** The number of bonds from a node to each one that it is connected with, the nearest first. */
  private Map<Integer, Integer> distances(int start) {
    Map<Integer, Integer> distances = new LinkedHashMap<>(Map.of(start, 0));
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      int node = open.remove();
      for (int other : neighbours.get(node)) {
        if (distances.putIfAbsent(other, distances.get(node) + 1) == null) {
          open.add(other);
        }
      }
    }
    return distances;
  }
}
