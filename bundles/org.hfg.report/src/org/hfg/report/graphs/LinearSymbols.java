package org.hfg.report.graphs;

import java.util.ArrayList;
import java.util.List;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Style;

/** The marks of a linear graph, which its drawing and its legend share. */
record LinearSymbols(Canvas canvas, FreeSpace space) {
  static final double SOURCE_RADIUS = 12;
  private static final double HATCH = 7;

  /** Bold in the normal tree, and dashed for a link. */
  void branch(List<Point> route, boolean inTree, Colour colour) {
    canvas.line(route, inTree ? Style.line(colour, 3.2) : Style.line(colour, 1.4).withDashes());
    space.occupy(route);
  }

  void arrowhead(Point at, Point ahead, Colour colour) {
    canvas.polygon(
        List.of(
            at.towards(ahead, 7, 0),
            at.towards(ahead, -6, 5.5),
            at.towards(ahead, -3, 0),
            at.towards(ahead, -6, -5.5)),
        Style.solid(colour));
    space.occupy(Box.around(at, 8, 8));
  }

  /** A circle that holds the poles of an across source, or the arrow of a through source. */
  Box source(Point at, Point ahead, boolean across, double radius, Colour colour) {
    Box box = Box.around(at, 2 * radius, 2 * radius);
    canvas.ellipse(box, Style.outlined(Colour.WHITE, colour, 1.6));
    space.occupy(box.grown(-2));
    Style style = Style.line(colour, 1.4);
    if (across) {
      Point plus = at.towards(ahead, 0.42 * radius, 0);
      Point minus = at.towards(ahead, -0.48 * radius, 0);
      double arm = radius / 4;
      canvas.line(List.of(plus.plus(-arm, 0), plus.plus(arm, 0)), style);
      canvas.line(List.of(plus.plus(0, -arm), plus.plus(0, arm)), style);
      canvas.line(List.of(minus.plus(-arm, 0), minus.plus(arm, 0)), style);
    } else {
      canvas.arrow(
          List.of(at.towards(ahead, -0.7 * radius, 0), at.towards(ahead, 0.75 * radius, 0)), style);
    }
    return box;
  }

  Box node(Point at) {
    Box box = Box.around(at, 9, 9);
    canvas.ellipse(box, Style.solid(Colour.INK));
    space.occupy(box);
    return box;
  }

  /** A hatched line that reaches a little beyond two points. */
  Box ground(Point left, Point right) {
    Box box = new Box(left.x() - 4 * HATCH, left.y(), right.x() - left.x() + 8 * HATCH, HATCH + 1);
    canvas.line(
        List.of(new Point(box.x(), box.y()), new Point(box.right(), box.y())),
        Style.line(Colour.INK, 1.8));
    for (int stroke = 1; stroke * HATCH <= box.width(); stroke++) {
      Point top = new Point(box.x() + stroke * HATCH, box.y());
      canvas.line(List.of(top, top.plus(-HATCH, HATCH + 1)), Style.line(Colour.INK, 0.9));
    }
    space.occupy(box);
    return box;
  }

  /** A loop around two branches: plain for a transformer, and crossed for a gyrator. */
  void loop(Point left, Point right, boolean crossed, double overhang) {
    Point middle = left.between(right, 0.5);
    double reach = left.distanceTo(middle) + overhang;
    List<Point> loop = new ArrayList<>();
    for (int step = 0; step <= 48; step++) {
      double angle = Math.PI * step / 24;
      loop.add(
          middle.towards(
              right,
              reach * StrictMath.cos(angle),
              0.8 * overhang * StrictMath.sin(crossed ? 2 * angle : angle)));
    }
    canvas.line(loop, Style.line(Colour.INK, 1.2));
    space.occupy(loop);
  }

  /** A thin line through rings, for coupled branches that do not lie side by side. */
  void tie(List<Point> anchors, List<Point> way) {
    canvas.line(way, Style.line(Colour.MUTED, 0.9));
    space.occupy(way);
    for (Point anchor : anchors) {
      Box ring = Box.around(anchor, 9, 9);
      canvas.ellipse(ring, Style.outlined(Colour.WHITE, Colour.INK, 1.2));
      space.occupy(ring);
    }
  }
}
