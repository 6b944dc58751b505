package org.hfg.report.graphs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hfg.analysis.lineargraph.ElementKind;
import org.hfg.analysis.lineargraph.LinearGraph;
import org.hfg.core.net.Place;
import org.hfg.core.physics.Branch;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Curves;
import org.hfg.report.drawing.Font;
import org.hfg.report.drawing.Point;

/**
 * Lays a linear graph out with its points in a row and its grounds below them. Branches between
 * points arch over the row, the shorter inside the longer. Those to a ground hang side by side,
 * each in a slot as wide as its caption, so none of them cross.
 */
final class LinearLayout {
  /** A ground with more branches than this is drawn as a rail, and not as one node. */
  private static final int MOST_AT_ONE_NODE = 7;

  private static final double SLOT_MARGIN = 50;
  private static final double LEAST_SPACING = 104;
  private static final double DOMAIN_GAP = 16;
  private static final double FIRST_ARCH = 30;
  private static final double NEXT_ARCH = 70;

  private final LinearGraph graph;
  private final Function<Branch, Caption> captions;
  private final List<Place> order;
  private final Map<Place, Point> positions = new LinkedHashMap<>();
  private final Map<Integer, Double> slots = new LinkedHashMap<>();
  private final Map<Integer, List<Point>> routes = new HashMap<>();
  private final List<Ground> grounds = new ArrayList<>();
  private final double depth;
  private double cursor;

  /**
   * The ground of a run of branches, from its left end to its right; these are equal for a node.
   */
  record Ground(Place place, Point left, Point right) {}

  LinearLayout(LinearGraph graph, Function<Branch, Caption> captions, double depth) {
    this.graph = graph;
    this.captions = captions;
    this.depth = depth;
    order = PointOrder.of(graph);
    List<Branch> run = new ArrayList<>();
    for (int i = 0; i < order.size(); i++) {
      run.addAll(place(i));
      if (i == order.size() - 1
          || order.get(i + 1).operand().index() != order.get(i).operand().index()) {
        hang(run);
        run.clear();
        cursor += DOMAIN_GAP;
      }
    }
    graph.branches().stream()
        .filter(branch -> groundedEnds(branch) == 2)
        .forEach(this::loopOnGround);
    arch();
  }

  /** The points from left to right, with their positions. */
  Map<Place, Point> positions() {
    return positions;
  }

  List<Ground> grounds() {
    return grounds;
  }

  /** A branch's curve, from its origin to its end. */
  List<Point> route(Branch branch) {
    return routes.get(branch.index());
  }

  /**
   * The number, from the left, of the slot of a branch that hangs from a point to the ground; else
   * −1.
   */
  int slot(Branch branch) {
    return List.copyOf(slots.keySet()).indexOf(branch.index());
  }

  private static long groundedEnds(Branch branch) {
    return Stream.of(branch.from(), branch.to()).filter(LinearGraph::isGround).count();
  }

  /** Places a point over the slots of its branches to the ground, and returns those. */
  private List<Branch> place(int rank) {
    Place point = order.get(rank);
    List<Branch> hanging =
        graph.branches().stream()
            .filter(branch -> groundedEnds(branch) == 1 && PointOrder.top(branch).equals(point))
            .sorted(Comparator.comparingInt(branch -> side(branch, rank)))
            .toList();
    double width =
        hanging.stream()
            .limit(Math.max(0, hanging.size() - 1))
            .mapToDouble(branch -> slotWidth(branch, rank == 0 && branch == hanging.get(0)))
            .sum();
    double x = cursor + width / 2;
    if (rank > 0) {
      x = Math.max(x, positions.get(order.get(rank - 1)).x() + spacing(order.get(rank - 1), point));
    }
    positions.put(point, new Point(x, 0));
    cursor = x - width / 2;
    for (Branch branch : hanging) {
      slots.put(branch.index(), cursor);
      cursor += slotWidth(branch, rank == 0 && branch == hanging.get(0));
    }
    return hanging;
  }

  /**
   * The room from a branch to the next, which holds its caption unless that stands on the outside.
   */
  private double slotWidth(Branch branch, boolean outermost) {
    return SLOT_MARGIN
        + (outermost
            ? 20
            : captions.apply(branch).width() + (graph.kind(branch).isSource() ? 10 : 0));
  }

  /** Sources hang on the left, and the ports of a coupling outermost, facing each other. */
  private int side(Branch branch, int rank) {
    if (graph.kind(branch).isCoupling()) {
      return 2
          * Integer.signum(
              graph.part(branch).branches().stream()
                  .mapToInt(port -> order.indexOf(PointOrder.top(port)) - rank)
                  .sum());
    }
    return graph.kind(branch).isSource() ? -1 : 0;
  }

  private double spacing(Place left, Place right) {
    double names =
        Math.min(150, Math.max(Font.BODY.width(left.name()), Font.BODY.width(right.name())));
    return graph.branches().stream()
        .filter(branch -> List.of(branch.from(), branch.to()).containsAll(List.of(left, right)))
        .mapToDouble(branch -> captions.apply(branch).width() + names + 24)
        .reduce(Math.max(LEAST_SPACING, names + 24), Math::max);
  }

  private void hang(List<Branch> run) {
    if (run.isEmpty()) {
      return;
    }
    double left = slots.get(run.get(0).index());
    double right = slots.get(run.get(run.size() - 1).index());
    boolean rail = run.size() > MOST_AT_ONE_NODE || !graph.parts(ElementKind.JUNCTION).isEmpty();
    Point node = new Point((left + right) / 2, depth);
    for (Branch branch : run) {
      double x = slots.get(branch.index());
      Point top = positions.get(PointOrder.top(branch));
      List<Point> curve =
          Curves.bezier(
              top,
              new Point(x, 0.1 * depth),
              new Point(x, 0.45 * depth),
              new Point(x, 0.88 * depth),
              rail ? new Point(x, depth) : node);
      keep(branch, curve, LinearGraph.isGround(branch.from()));
    }
    Branch first = run.get(0);
    Place ground = LinearGraph.isGround(first.from()) ? first.from() : first.to();
    grounds.add(
        rail
            ? new Ground(ground, new Point(left, depth), new Point(right, depth))
            : new Ground(ground, node, node));
  }

  private void loopOnGround(Branch branch) {
    double width = slotWidth(branch, false) + SLOT_MARGIN;
    Point node = new Point(cursor + width / 2, depth);
    cursor += width;
    grounds.add(new Ground(branch.from(), node, node));
    keep(branch, Curves.bezier(node, node.plus(-70, -110), node.plus(70, -110), node), false);
  }

  private void arch() {
    List<Box> arches = new ArrayList<>();
    List<Branch> spanning =
        graph.branches().stream()
            .filter(branch -> groundedEnds(branch) == 0)
            .sorted(
                Comparator.comparingDouble(
                    branch -> positions.get(branch.from()).distanceTo(positions.get(branch.to()))))
            .toList();
    for (Branch branch : spanning) {
      Point from = positions.get(branch.from());
      Point to = positions.get(branch.to());
      double left = Math.min(from.x(), to.x());
      double width = from.distanceTo(to);
      double height = width == 0 ? FIRST_ARCH + NEXT_ARCH : FIRST_ARCH;
      for (Box inner : arches) {
        if (inner.x() >= left - 1 && inner.right() <= left + width + 1) {
          height = Math.max(height, inner.height() + NEXT_ARCH + 0.12 * (width - inner.width()));
        }
      }
      arches.add(new Box(left, 0, width, height));
      double inset = width == 0 ? -50 : Math.min(width / 4, 34) * FIRST_ARCH / height;
      keep(
          branch,
          Curves.bezier(
              new Point(left, 0),
              new Point(left + inset, -height),
              new Point(left + width - inset, -height),
              new Point(left + width, 0)),
          to.x() < from.x());
    }
  }

  private void keep(Branch branch, List<Point> curve, boolean backwards) {
    List<Point> route = new ArrayList<>(curve);
    if (backwards) {
      Collections.reverse(route);
    }
    routes.put(branch.index(), route);
  }
}
