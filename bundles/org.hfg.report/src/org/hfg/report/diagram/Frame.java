package org.hfg.report.diagram;

import java.util.List;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Font;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Shape;
import org.hfg.report.drawing.Style;

/** The frame of a SysML diagram, with its heading in a tab at the top left. */
final class Frame {
  private static final double TAB = 22;

  private Frame() {}

  /** Draws the frame around what the canvas holds. */
  static void add(Canvas canvas, String heading) {
    String text = Font.BODY.fit(heading, 600);
    double tab = Font.BODY.width(text) + 26;
    Box inside = canvas.bounds().grown(16);
    Box frame =
        new Box(
            inside.x(),
            inside.y() - TAB,
            Math.max(inside.width(), tab + 20),
            inside.height() + TAB);
    Point corner = new Point(frame.x(), frame.y());
    Style rule = Style.line(Colour.RULE, 1.2);
    canvas.rectangle(frame, 0, rule);
    canvas.line(
        List.of(
            corner.plus(0, TAB),
            corner.plus(tab - 8, TAB),
            corner.plus(tab, TAB - 8),
            corner.plus(tab, 0)),
        rule);
    canvas.text(corner.plus(8, TAB / 2), Shape.Anchor.START, text, Font.BODY, Colour.MUTED);
  }
}
