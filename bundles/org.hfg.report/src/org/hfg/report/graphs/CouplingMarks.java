package org.hfg.report.graphs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hfg.analysis.lineargraph.ElementKind;
import org.hfg.analysis.lineargraph.LinearGraph;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.Part;
import org.hfg.core.source.Words;
import org.hfg.report.drawing.Curves;
import org.hfg.report.drawing.Point;

/** Marks which branches of a linear graph belong to one transformer, gyrator or junction. */
final class CouplingMarks {
  /** How far below the points the first mark lies. */
  private static final double FIRST_LANE = 118;

  private static final double LANE = 17;
  private static final double OVERHANG = 13;
  private static final double CLEARANCE = 22;

  private final LinearGraph graph;
  private final LinearLayout layout;
  private final List<Part> couplings;
  private final List<Integer> lanes = new ArrayList<>();

  /**
   * Gives marks that would overlap different heights, by first-fit colouring of their intervals.
   */
  CouplingMarks(LinearGraph graph, LinearLayout layout) {
    this.graph = graph;
    this.layout = layout;
    couplings =
        graph.couplings().stream()
            .sorted(Comparator.comparingInt(part -> slots(part).min().orElse(0)))
            .toList();
    List<Integer> ends = new ArrayList<>();
    for (Part part : couplings) {
      int start = slots(part).min().orElse(0);
      int lane =
          IntStream.range(0, ends.size())
              .filter(i -> ends.get(i) < start)
              .findFirst()
              .orElse(ends.size());
      if (lane == ends.size()) {
        ends.add(0);
      }
      ends.set(lane, slots(part).max().orElse(-1));
      lanes.add(lane);
    }
  }

  /** How much deeper than usual the grounds must lie. */
  double extraDepth() {
    return LANE * lanes.stream().mapToInt(Integer::intValue).max().orElse(0);
  }

  void draw(LinearSymbols symbols) {
    for (int i = 0; i < couplings.size(); i++) {
      Part part = couplings.get(i);
      double height = FIRST_LANE + LANE * lanes.get(i);
      List<Point> anchors =
          part.branches().stream()
              .map(branch -> anchor(branch, height))
              .sorted(Comparator.comparingDouble(Point::x))
              .toList();
      if (isLoop(part)) {
        symbols.loop(
            anchors.get(0),
            anchors.get(1),
            graph.kind(part.branch()) == ElementKind.GYRATOR,
            OVERHANG);
      } else {
        symbols.tie(anchors, way(anchors));
      }
    }
  }

  /** Explains the marks that were drawn. */
  void explain(Legend legend, LinearSymbols symbols) {
    for (ElementKind kind : List.of(ElementKind.TRANSFORMER, ElementKind.GYRATOR)) {
      if (graph.parts(kind).stream().anyMatch(this::isLoop)) {
        legend.add(
            kind.phrase(),
            (from, to) ->
                symbols.loop(from.plus(7, 0), to.plus(-7, 0), kind == ElementKind.GYRATOR, 7));
      }
    }
    List<String> tied =
        couplings.stream()
            .filter(part -> !isLoop(part))
            .map(part -> graph.kind(part.branch()).phrase())
            .distinct()
            .toList();
    if (!tied.isEmpty()) {
      legend.add(
          "ports of one " + Words.list(tied, "or"),
          (from, to) -> symbols.tie(List.of(from, to), List.of(from, to)));
    }
  }

  /** A line through the anchors, which bends where it would seem to touch a point. */
  private List<Point> way(List<Point> anchors) {
    List<Point> way = new ArrayList<>();
    for (int i = 1; i < anchors.size(); i++) {
      Point from = anchors.get(i - 1);
      Point to = anchors.get(i);
      way.addAll(
          DoubleStream.of(0, -70, 70, -140, 140)
              .mapToObj(
                  bend -> Curves.bezier(from, from.towards(to, from.distanceTo(to) / 2, bend), to))
              .filter(this::missesPoints)
              .findFirst()
              .orElse(List.of(from, to)));
    }
    return way.isEmpty() ? anchors : way;
  }

  private boolean missesPoints(List<Point> curve) {
    return curve.stream()
        .allMatch(
            sample ->
                layout.positions().values().stream()
                    .allMatch(point -> point.distanceTo(sample) > CLEARANCE));
  }

  private boolean isLoop(Part part) {
    int[] slots = slots(part).sorted().toArray();
    return graph.kind(part.branch()) != ElementKind.JUNCTION
        && slots.length == 2
        && slots[1] == slots[0] + 1;
  }

  private IntStream slots(Part part) {
    return part.branches().stream().mapToInt(layout::slot).filter(slot -> slot >= 0);
  }

  private Point anchor(Branch branch, double height) {
    List<Point> route = layout.route(branch);
    for (int i = 1; i < route.size() && layout.slot(branch) >= 0; i++) {
      double share = (height - route.get(i - 1).y()) / (route.get(i).y() - route.get(i - 1).y());
      if (share >= 0 && share <= 1) {
        return route.get(i - 1).between(route.get(i), share);
      }
    }
    return Curves.along(route, 0.7);
  }
}
