package org.hfg.report.diagram;

import java.util.List;
import java.util.stream.Stream;
import org.hfg.core.source.Words;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Font;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Shape;
import org.hfg.report.drawing.Style;

/**
 * A SysML block symbol: a name between a stereotype and a detail, either of which may be empty,
 * over a compartment of rows.
 */
record Card(
    String stereotype, String name, String detail, List<Row> rows, Colour colour, Subject subject) {
  static final double WIDEST_TEXT = 260;

  private static final int MOST_ROWS = 16;
  private static final double ROW_HEIGHT = 16;
  private static final double INSET = 12;

  /** One line of the compartment, with a mark in the colour of its operand. */
  record Row(String text, Colour colour, Subject subject) {}

  Card {
    stereotype = stereotype.isEmpty() ? "" : "«" + Font.SMALL.fit(stereotype, WIDEST_TEXT) + "»";
    name = Font.NAME.fit(name, WIDEST_TEXT);
    detail = Font.BODY.fit(detail, WIDEST_TEXT);
    if (rows.size() > MOST_ROWS) {
      Row more =
          new Row(
              "and " + Words.count(rows.size() - MOST_ROWS + 1, "other"), Colour.WHITE, subject);
      rows = Stream.concat(rows.stream().limit(MOST_ROWS - 1), Stream.of(more)).toList();
    }
  }

  double width() {
    double heading =
        Math.max(
            Font.NAME.width(name), Math.max(Font.SMALL.width(stereotype), Font.BODY.width(detail)));
    double compartment =
        rows.stream().mapToDouble(row -> Font.BODY.width(textOf(row)) + INSET).max().orElse(0);
    return Math.ceil(Math.max(heading, compartment)) + 2 * INSET;
  }

  double height() {
    return headingHeight() + (rows.isEmpty() ? 0 : rows.size() * ROW_HEIGHT + 8);
  }

  /** Paints the card in a box that is at least as large as it needs. */
  void paint(Canvas canvas, Box box) {
    boolean hasBody =
        box.height() > headingHeight() + 1 && (!rows.isEmpty() || box.width() > width());
    canvas.rectangle(box, 4, Style.solid(hasBody ? Colour.WHITE : colour.tint()));
    if (hasBody) {
      double rule = box.y() + headingHeight();
      canvas.rectangle(
          new Box(box.x(), box.y(), box.width(), headingHeight()), 4, Style.solid(colour.tint()));
      canvas.line(
          List.of(new Point(box.x(), rule), new Point(box.right(), rule)), Style.line(colour, 0.8));
    }
    canvas.rectangle(box, 4, Style.line(colour, 1.3));
    canvas.add(subject.at(box));
    paintHeading(
        canvas,
        new Point(box.centre().x(), hasBody ? box.y() : box.centre().y() - headingHeight() / 2));
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Box line =
          new Box(
              box.x() + INSET,
              box.y() + headingHeight() + 4 + i * ROW_HEIGHT,
              box.width() - 2 * INSET,
              ROW_HEIGHT);
      Point start = new Point(line.x(), line.centre().y());
      canvas.ellipse(Box.around(start.plus(3, 0), 7, 7), Style.solid(row.colour()));
      canvas.text(start.plus(INSET, 0), Shape.Anchor.START, textOf(row), Font.BODY, Colour.INK);
      canvas.add(row.subject().at(line));
    }
  }

  private void paintHeading(Canvas canvas, Point top) {
    Point at = top.plus(0, 13);
    if (!stereotype.isEmpty()) {
      canvas.text(at.plus(0, -2), stereotype, Font.SMALL, Colour.MUTED);
      at = at.plus(0, 13);
    }
    canvas.text(at, name, Font.NAME, Colour.INK);
    if (!detail.isEmpty()) {
      canvas.text(at.plus(0, 15), detail, Font.BODY, Colour.INK);
    }
  }

  private double headingHeight() {
    return 26 + (stereotype.isEmpty() ? 0 : 13) + (detail.isEmpty() ? 0 : 15);
  }

  private static String textOf(Row row) {
    return Font.BODY.fit(row.text(), WIDEST_TEXT);
  }
}
