package org.hfg.report.graphs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hfg.analysis.lineargraph.LinearGraph;
import org.hfg.core.net.Place;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.Part;

/**
 * Orders the points of a linear graph along a line, so that branches and couplings are short and
 * each domain stays together. It starts depth first from a source, and then sifts: it moves one
 * point at a time to its best position (Rudell, 1993).
 */
final class PointOrder {
  private static final int MOST_PASSES = 4;
  private static final int REACH = 12;
  private static final double COUPLING_WEIGHT = 0.6;
  private static final double DOMAIN_CHANGE = 4;

  private final LinearGraph graph;
  private final List<Place> points;
  private final List<Tie> ties = new ArrayList<>();

  /** Two points, by their positions in the graph's list, that should lie close together. */
  private record Tie(int first, int second, double weight) {}

  private PointOrder(LinearGraph graph) {
    this.graph = graph;
    this.points = graph.points();
    graph.branches().forEach(branch -> tie(branch.from(), branch.to(), 1));
    for (Part coupling : graph.couplings()) {
      for (int port = 1; port < coupling.branches().size(); port++) {
        tie(
            top(coupling.branches().get(port - 1)),
            top(coupling.branches().get(port)),
            COUPLING_WEIGHT);
      }
    }
  }

  static List<Place> of(LinearGraph graph) {
    PointOrder search = new PointOrder(graph);
    List<Integer> order = search.depthFirst();
    List<Integer> first = order.stream().limit(1).toList();
    boolean improved = true;
    for (int pass = 0; improved && pass < MOST_PASSES; pass++) {
      improved = search.sift(order);
    }
    if (first.stream().anyMatch(source -> 2 * order.indexOf(source) >= order.size())) {
      Collections.reverse(order);
    }
    return order.stream().map(search.points::get).toList();
  }

  /** An end of a branch that is no ground, if it has one. */
  static Place top(Branch branch) {
    return LinearGraph.isGround(branch.from()) ? branch.to() : branch.from();
  }

  private void tie(Place first, Place second, double weight) {
    if (!LinearGraph.isGround(first) && !LinearGraph.isGround(second)) {
      ties.add(new Tie(points.indexOf(first), points.indexOf(second), weight));
    }
  }

  private List<Integer> depthFirst() {
    Deque<Integer> open = new ArrayDeque<>();
    graph.branches().stream()
        .filter(branch -> graph.kind(branch).isSource())
        .map(branch -> points.indexOf(top(branch)))
        .filter(point -> point >= 0)
        .forEach(open::add);
    IntStream.range(0, points.size()).forEach(open::add);
    Set<Integer> order = new LinkedHashSet<>();
    while (!open.isEmpty()) {
      int point = open.pop();
      if (order.add(point)) {
        for (int i = ties.size() - 1; i >= 0; i--) {
          Tie tie = ties.get(i);
          if (tie.first == point || tie.second == point) {
            open.push(tie.first + tie.second - point);
          }
        }
      }
    }
    return new ArrayList<>(order);
  }

  private boolean sift(List<Integer> order) {
    double before = cost(order);
    double least = before;
    for (Integer point : List.copyOf(order)) {
      int home = order.indexOf(point);
      int best = home;
      order.remove(home);
      for (int position = Math.max(0, home - REACH);
          position <= Math.min(order.size(), home + REACH);
          position++) {
        order.add(position, point);
        double cost = cost(order);
        order.remove(position);
        if (cost < least - 1e-9) {
          least = cost;
          best = position;
        }
      }
      order.add(best, point);
    }
    return least < before;
  }

  private double cost(List<Integer> order) {
    int[] positions = new int[order.size()];
    double cost = 0;
    for (int i = 0; i < positions.length; i++) {
      positions[order.get(i)] = i;
      if (i > 0
          && points.get(order.get(i)).operand().index()
              != points.get(order.get(i - 1)).operand().index()) {
        cost += DOMAIN_CHANGE;
      }
    }
    for (Tie tie : ties) {
      cost += tie.weight * Math.abs(positions[tie.first] - positions[tie.second]);
    }
    return cost;
  }
}
