package org.hfg.report.graphs;

import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Font;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Style;

/** A name with, in smaller type below it, a value that may be empty. */
record Caption(String name, Font font, Colour colour, String value) {
  /** Longer text is cut in the middle; the tooltip has all of it. */
  private static final double WIDEST = 170;

  Caption {
    name = font.fit(name, WIDEST);
    value = Font.SMALL.fit(value, WIDEST);
  }

  double width() {
    return Math.max(font.width(name), Font.SMALL.width(value));
  }

  double height() {
    return font.lineHeight() + (value.isEmpty() ? 0 : Font.SMALL.lineHeight());
  }

  Box around(Point centre) {
    return Box.around(centre, width(), height());
  }

  /** The box that lies a gap away from a point, in the direction of another. */
  Box beside(Point point, Point towards, double gap) {
    Point unit = point.towards(towards, 1, 0).plus(-point.x(), -point.y());
    double reach = gap + (Math.abs(unit.x()) * width() + Math.abs(unit.y()) * height()) / 2;
    return around(point.towards(towards, reach, 0));
  }

  /** Draws the text on a white patch, so that a line that crosses it passes behind. */
  void draw(Canvas canvas, Box box) {
    double x = box.centre().x();
    canvas.rectangle(box.grown(-1), 4, Style.solid(Colour.WHITE));
    canvas.text(new Point(x, box.y() + font.lineHeight() / 2), name, font, colour);
    if (!value.isEmpty()) {
      canvas.text(
          new Point(x, box.bottom() - Font.SMALL.lineHeight() / 2),
          value,
          Font.SMALL,
          Colour.MUTED);
    }
  }
}
