package org.hfg.design.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.design.view.Views;
import org.hfg.model.Block;
import org.hfg.model.Terminal;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Point;

/** Places the nodes of one diagram that no click has placed, with their pins, labels and edges. */
public final class Arrangement {
  private static final int MOST_GROUND_WIRES = 8;

  private final EObject diagram;
  private final Predicate<EObject> unplaced;
  private final Predicate<EObject> created;
  private final List<Shape> shapes;
  private final List<Line> lines;
  private final Placement<Shape> placement = new Placement<>();

  /**
   * The diagram is of GMF's notation. The tests say which of its views have no place or are new.
   */
  public Arrangement(EObject diagram, Predicate<EObject> unplaced, Predicate<EObject> created) {
    this.diagram = diagram;
    this.unplaced = unplaced;
    this.created = created;
    this.shapes = new Shape(diagram).children();
    this.lines =
        ((List<?>) Views.get(diagram, "edges"))
            .stream().map(edge -> new Line((EObject) edge)).filter(Line::isOurs).toList();
  }

  public void apply() {
    List<Shape> fresh = shapes.stream().filter(shape -> created.test(shape.node())).toList();
    fresh.forEach(Shape::fitToContent);
    placeBoxes();
    fresh.forEach(
        shape ->
            shape.placeLabel(!(Views.target(shape.view()) instanceof Terminal) || isGround(shape)));
    Set<Shape> wired = lines.stream().map(Line::source).collect(Collectors.toSet());
    for (Shape shape : shapes) {
      Border border = new Border(shape);
      for (Shape pin : border.pins().stream().filter(each -> created.test(each.node())).toList()) {
        pin.fitToContent();
        if (wired.contains(pin)) {
          border.park(pin);
        } else {
          border.spread(pin);
        }
      }
    }
    IntStream.range(0, lines.size())
        .filter(i -> created.test(lines.get(i).edge()))
        .forEach(this::route);
  }

  private void placeBoxes() {
    for (Shape shape : shapes) {
      if (unplaced.test(shape.node())) {
        placement.add(shape, shape.room().width(), shape.room().height());
      } else {
        placement.keep(shape, shape.room());
      }
    }
    Map<Shape, Long> arrivals =
        lines.stream().collect(Collectors.groupingBy(Line::target, Collectors.counting()));
    for (Line line : lines) {
      Shape source = outermost(line.source());
      // The wires of a busy ground would stretch the layers, so they have no say in the layout.
      Shape target =
          isGround(line.target()) && arrivals.get(line.target()) > MOST_GROUND_WIRES
              ? source
              : outermost(line.target());
      placement.link(
          runsLeftwards(line) ? target : source,
          runsLeftwards(line) ? source : target,
          line.labelWidth());
    }
    placement
        .solve()
        .forEach(
            (shape, room) -> {
              if (unplaced.test(shape.node())) {
                Box box = Box.around(room.centre(), shape.box().width(), shape.box().height());
                shape.moveTo(box.x(), box.y());
              }
            });
  }

  /** A new wire turns its pin towards it if the pin is new too, or lies on the far side. */
  private void route(int index) {
    Line line = lines.get(index);
    List<Point> bends = new ArrayList<>(placement.bends(index));
    if (runsLeftwards(line)) {
      Collections.reverse(bends);
    }
    Point end = line.target().box().centre();
    Point start = line.source().box().centre();
    boolean fromPin = Views.isOnBorder(line.source().view());
    if (fromPin) {
      Border border = new Border(outermost(line.source()));
      Point next = bends.isEmpty() ? end : bends.get(0);
      if (created.test(line.source().node()) || border.hides(line.source(), next)) {
        border.face(line.source(), next);
      }
      start = border.centre(line.source());
    }
    if (fromPin || unplaced.test(line.source().node()) || unplaced.test(line.target().node())) {
      line.route(start, bends, end);
    }
  }

  /** What enters a part stands on its left and what leaves on its right; a ground always right. */
  private static boolean runsLeftwards(Line line) {
    return !isGround(line.target())
        && Views.pin(line.source().view())
            .filter(
                pin ->
                    pin.part().getType() instanceof Block ? pin.index() == 0 : pin.index() % 2 == 0)
            .isPresent();
  }

  private static boolean isGround(Shape shape) {
    return Views.target(shape.view()) instanceof org.hfg.model.Point point
        && point.getDeclaration().isGround();
  }

  private Shape outermost(Shape shape) {
    EObject node = shape.node();
    while (node.eContainer() != diagram) {
      node = node.eContainer();
    }
    return new Shape(node);
  }
}
