package org.hfg.report.drawing;

import java.util.List;

/** One mark of a drawing. There are few kinds, so that SVG and a window can both paint them all. */
public sealed interface Shape {
  Box bounds();

  Shape moved(double dx, double dy);

  /** A rectangle, whose corners are rounded with a radius. */
  record Rectangle(Box bounds, double radius, Style style) implements Shape {
    @Override
    public Shape moved(double dx, double dy) {
      return new Rectangle(bounds.moved(dx, dy), radius, style);
    }
  }

  /** The ellipse that fills a box. */
  record Ellipse(Box bounds, Style style) implements Shape {
    @Override
    public Shape moved(double dx, double dy) {
      return new Ellipse(bounds.moved(dx, dy), style);
    }
  }

  /**
   * Straight lines through points; if it is closed, a polygon. {@link Curves} makes curves of
   * these.
   */
  record Polyline(List<Point> points, boolean closed, Style style) implements Shape {
    @Override
    public Box bounds() {
      return points.stream().map(point -> Box.around(point, 0, 0)).reduce(Box::union).orElseThrow();
    }

    @Override
    public Shape moved(double dx, double dy) {
      return new Polyline(points.stream().map(point -> point.plus(dx, dy)).toList(), closed, style);
    }
  }

  /** One line of text, whose anchor lies at a point halfway up the line. */
  record Text(Point at, Anchor anchor, String text, Font font, Colour colour) implements Shape {
    @Override
    public Box bounds() {
      double width = font.width(text);
      return new Box(
          at.x() - anchor.ordinal() * width / 2,
          at.y() - font.lineHeight() / 2,
          width,
          font.lineHeight());
    }

    @Override
    public Shape moved(double dx, double dy) {
      return new Text(at.plus(dx, dy), anchor, text, font, colour);
    }
  }

  /** Which part of a text lies at its point. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }
}
