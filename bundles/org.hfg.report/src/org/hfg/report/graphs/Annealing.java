package org.hfg.report.graphs;

import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Untangles the nodes on a grid by simulated annealing (Davidson and Harel, 1996), from a fixed
 * seed.
 *
 * <p>Precondition: the placed nodes are connected, and at least two. Postcondition: the grid that
 * is returned costs no more than the given one.
 */
final class Annealing {
  private static final int MOVES_A_NODE = 1_200;
  private static final int MOST_MOVES = 40_000;
  private static final double FIRST_HEAT = 3;
  private static final double LAST_HEAT = 0.1;
  private static final int REACH = 2;

  private final Grid grid;
  private final List<Integer> nodes;
  private final Random random = new Random(1);

  private Annealing(Grid grid) {
    this.grid = grid;
    this.nodes = grid.placed();
  }

  static Grid improve(Grid start) {
    return new Annealing(start.spread(1, 1)).run();
  }

  private Grid run() {
    int moves = Math.min(MOST_MOVES, MOVES_A_NODE * nodes.size());
    Grid best = grid.spread(1, 1);
    double aboveBest = 0;
    for (int move = 0; move < moves; move++) {
      aboveBest +=
          attempt(FIRST_HEAT * StrictMath.pow(LAST_HEAT / FIRST_HEAT, (double) move / moves));
      if (aboveBest < -1e-6) {
        best = grid.spread(1, 1);
        aboveBest = 0;
      }
    }
    return best;
  }

  /**
   * Tries to move a node near a neighbour, swapping with what is there, and returns the change in
   * cost.
   */
  private double attempt(double heat) {
    int node = nodes.get(random.nextInt(nodes.size()));
    int[] neighbours = grid.placedNeighbours(node);
    Cell from = grid.cell(node);
    Cell to = grid.cell(neighbours[random.nextInt(neighbours.length)]).plus(offset(), offset());
    if (to.equals(from)) {
      return 0;
    }
    Optional<Integer> other = grid.occupant(to);
    double change = lift(node) + other.map(this::lift).orElse(0.0);
    change += drop(node, to) + other.map(swapped -> drop(swapped, from)).orElse(0.0);
    if (change <= -heat * StrictMath.log(random.nextDouble())) {
      return change;
    }
    grid.remove(node);
    other.ifPresent(
        swapped -> {
          grid.remove(swapped);
          grid.put(swapped, to);
        });
    grid.put(node, from);
    return 0;
  }

  private int offset() {
    return random.nextInt(2 * REACH + 1) - REACH;
  }

  private double lift(int node) {
    Cell cell = grid.cell(node);
    grid.remove(node);
    return -grid.cost(node, cell);
  }

  private double drop(int node, Cell cell) {
    double cost = grid.cost(node, cell);
    grid.put(node, cell);
    return cost;
  }
}
