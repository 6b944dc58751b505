package org.hfg.design.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Point;
import org.hfg.report.layout.Edge;
import org.hfg.report.layout.GraphLayout;
import org.hfg.report.layout.Node;

/**
 * Finds room for the new boxes of a diagram. Afterwards no new box overlaps any other, and no box
 * that had a place has moved.
 *
 * @param <K> what tells one box from another
 */
public final class Placement<K> {
  private static final double MARGIN = 20;
  private static final double CLEARANCE = 30;
  private static final double GRID = 20;
  private static final double LAYER_GAP = 40;
  private static final double NODE_GAP = 20;

  private final Map<K, Box> placed = new LinkedHashMap<>();
  private final Map<K, Box> fresh = new LinkedHashMap<>();
  private final List<List<K>> links = new ArrayList<>();
  private final Map<Integer, List<Point>> bends = new HashMap<>();
  private double widestLabel;

  public void keep(K key, Box box) {
    placed.put(key, box);
  }

  public void add(K key, double width, double height) {
    fresh.put(key, new Box(0, 0, width, height));
  }

  /**
   * Says that an edge with a label of some width joins two boxes; the first belongs on the left.
   */
  public void link(K from, K to, double labelWidth) {
    links.add(List.of(from, to));
    widestLabel = Math.max(widestLabel, labelWidth);
  }

  /** Where a link, counted in the order given, bends to pass the boxes of a layout in layers. */
  public List<Point> bends(int link) {
    return bends.getOrDefault(link, List.of());
  }

  /** The place of every box. A diagram that is all new is laid out in layers. */
  public Map<K, Box> solve() {
    Map<K, List<K>> neighbours = new HashMap<>();
    for (List<K> link : links) {
      neighbours.computeIfAbsent(link.get(0), key -> new ArrayList<>()).add(link.get(1));
      neighbours.computeIfAbsent(link.get(1), key -> new ArrayList<>()).add(link.get(0));
    }
    if (placed.isEmpty()) {
      boolean small = fresh.size() + links.size() <= GraphLayout.MOST_ELEMENTS;
      List<K> linked =
          fresh.keySet().stream().filter(key -> small && neighbours.containsKey(key)).toList();
      layers(
          linked,
          rows(
              fresh.keySet().stream()
                  .filter(key -> !small || !neighbours.containsKey(key))
                  .toList()));
    }
    while (!fresh.isEmpty()) {
      K next =
          fresh.keySet().stream()
              .filter(
                  key ->
                      neighbours.getOrDefault(key, List.of()).stream()
                          .anyMatch(placed::containsKey))
              .findFirst()
              .orElse(fresh.keySet().iterator().next());
      List<Box> near =
          neighbours.getOrDefault(next, List.of()).stream()
              .map(placed::get)
              .filter(Objects::nonNull)
              .toList();
      placed.put(next, freeSpot(fresh.remove(next), near.isEmpty() ? belowAll() : middle(near)));
    }
    return placed;
  }

  /** Sets boxes side by side, in rows that make a block about as wide as high; gives its bottom. */
  private double rows(List<K> keys) {
    double area =
        keys.stream()
            .map(fresh::get)
            .mapToDouble(box -> (box.width() + CLEARANCE) * (box.height() + CLEARANCE))
            .sum();
    double width = Math.max(1000, Math.sqrt(area));
    double x = MARGIN;
    double y = MARGIN;
    double bottom = 0;
    for (K key : keys) {
      if (x > width) {
        x = MARGIN;
        y = bottom + CLEARANCE;
      }
      Box box = fresh.remove(key).moved(x, y);
      placed.put(key, box);
      x = box.right() + CLEARANCE;
      bottom = Math.max(bottom, box.bottom());
    }
    return bottom;
  }

  private void layers(List<K> keys, double top) {
    GraphLayout graph = new GraphLayout();
    Map<K, Node> nodes = new LinkedHashMap<>();
    keys.forEach(
        key ->
            nodes.put(key, graph.node(fresh.get(key).width(), fresh.get(key).height() + NODE_GAP)));
    Map<Integer, Edge> edges = new HashMap<>();
    for (int i = 0; i < links.size(); i++) {
      List<K> link = links.get(i);
      if (!link.get(0).equals(link.get(1)) && nodes.keySet().containsAll(link)) {
        edges.put(i, graph.edge(nodes.get(link.get(0)), nodes.get(link.get(1))));
      }
    }
    graph.layered(GraphLayout.Routing.POLYLINE, LAYER_GAP + widestLabel);
    double down = top + CLEARANCE;
    nodes.forEach(
        (key, node) ->
            placed.put(
                key,
                fresh
                    .remove(key)
                    .moved(node.box().x() + MARGIN, node.box().y() + down + NODE_GAP / 2)));
    edges.forEach(
        (index, edge) ->
            bends.put(
                index,
                bends(edge.route()).stream()
                    .map(bend -> new Point(bend.x() + MARGIN, bend.y() + down))
                    .toList()));
  }

  /**
   * A diagram aims an edge at the middle of a box, so one that passes a layer needs fixed points.
   */
  private List<Point> bends(List<Point> route) {
    Point start = route.get(0);
    Point end = route.get(route.size() - 1);
    double gap = Math.copySign(LAYER_GAP + widestLabel, end.x() - start.x());
    boolean passes =
        route.size() == 2
            && Math.abs(end.x() - start.x()) > 2 * Math.abs(gap) + CLEARANCE
            && start.y() == end.y();
    return passes
        ? List.of(new Point(start.x() + gap, start.y()), new Point(end.x() - gap, end.y()))
        : route.subList(1, route.size() - 1);
  }

  private Point belowAll() {
    Box all = placed.values().stream().reduce(Box::union).orElseThrow();
    return new Point(all.centre().x(), all.bottom());
  }

  private static Point middle(List<Box> boxes) {
    return new Point(
        boxes.stream().mapToDouble(box -> box.centre().x()).average().orElseThrow(),
        boxes.stream().mapToDouble(box -> box.centre().y()).average().orElseThrow());
  }

  /** Searches rings of a grid around a point, and takes the nearest free place of the first. */
  private Box freeSpot(Box size, Point wanted) {
    for (int ring = 0; ; ring++) {
      int radius = ring;
      Optional<Box> spot =
          IntStream.rangeClosed(-ring, ring)
              .boxed()
              .flatMap(
                  i ->
                      Stream.of(
                          new Point(radius, i),
                          new Point(i, radius),
                          new Point(-radius, i),
                          new Point(i, -radius)))
              .sorted(Comparator.comparingDouble(step -> Math.hypot(step.x(), step.y())))
              .map(
                  step ->
                      Box.around(wanted, size.width(), size.height())
                          .moved(GRID * step.x(), GRID * step.y()))
              .filter(
                  box ->
                      box.x() >= 0
                          && box.y() >= 0
                          && placed.values().stream().noneMatch(box.grown(CLEARANCE)::overlaps))
              .findFirst();
      if (spot.isPresent()) {
        return spot.get();
      }
    }
  }
}
