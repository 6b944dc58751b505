package org.hfg.report.diagram;

import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Font;
import org.hfg.report.drawing.Point;

/** A name on one or two centred lines, of which the second is quieter. */
record Caption(String first, String second) {
  private static final double WIDEST = 180;
  private static final double LINE = 14;

  Caption {
    first = Font.BODY.fit(first, WIDEST);
    second = Font.SMALL.fit(second, WIDEST);
  }

  static Caption of(String text) {
    return new Caption(text, "");
  }

  double width() {
    return Math.ceil(Math.max(Font.BODY.width(first), Font.SMALL.width(second)));
  }

  double height() {
    return second.isEmpty() ? LINE : 2 * LINE - 1;
  }

  void paint(Canvas canvas, Box box, Colour colour) {
    Point top = new Point(box.centre().x(), box.y() + LINE / 2);
    canvas.text(top, first, Font.BODY, colour);
    if (!second.isEmpty()) {
      canvas.text(top.plus(0, LINE - 1), second, Font.SMALL, Colour.MUTED);
    }
  }
}
