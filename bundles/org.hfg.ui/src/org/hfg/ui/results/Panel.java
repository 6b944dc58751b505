package org.hfg.ui.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.hfg.core.source.Words;
import org.hfg.core.unit.Unit;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Font;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Shape;
import org.hfg.report.drawing.Style;
import org.hfg.report.plot.Ticks;
import org.hfg.ui.run.Series;

/**
 * The plot of the curves that share a unit: axes, lines and a legend that reads their values out.
 */
final class Panel {
  private static final double GAP = 14;
  private static final Font UNIT = new Font(11, true, false);
  private static final double RIGHT = 16;
  private static final double BOTTOM = 34;
  private static final double LINE = 15;
  private static final double KEY = 20;
  private static final double VALUE_ROOM = 62;
  private static final Style GRID = Style.line(Colour.RULE.mixed(Colour.WHITE, 0.55), 1);

  private final List<Curve> curves;
  private final Box box;
  private final Range times;
  private final Range values;
  private final Unit timeUnit;
  private final double entryWidth;
  private final int perLine;
  private final int listed;
  private final Box frame;
  private final double[] ticks;
  private final String unit;
  private final boolean ofOneVariable;

  Panel(List<Curve> curves, Box box, Range times, Unit timeUnit) {
    this.curves = curves;
    this.box = box;
    this.times = times;
    this.timeUnit = timeUnit;
    values =
        Range.around(
            curves.stream()
                .flatMap(Curve::both)
                .flatMap(series -> visible(series).stream())
                .mapToDouble(Point::y)
                .filter(Double::isFinite)
                .summaryStatistics());
    ticks = Ticks.between(values.low(), values.high(), Math.max(3, (int) (box.height() / 36)));
    unit = curves.get(0).series().unit().label("").strip();
    ofOneVariable =
        curves.size() > 1 && curves.stream().map(Curve::variable).distinct().count() == 1;
    double left =
        GAP
            + Arrays.stream(ticks)
                .map(tick -> Font.SMALL.width(Words.number(tick, 8)))
                .reduce(UNIT.width(unit), Math::max);
    double width = Math.max(1, box.width() - left - RIGHT);
    double widest =
        curves.stream()
            .mapToDouble(curve -> Font.SMALL.width(entry(curve)) + valueRoom(curve))
            .max()
            .orElse(0);
    entryWidth = Math.min(width, KEY + widest);
    perLine = (int) (width / entryWidth);
    listed = Math.min(curves.size(), perLine * Math.max(1, (int) (box.height() / 3 / LINE)));
    double top = 8 + LINE * Math.ceil((double) listed / perLine);
    frame = new Box(box.x() + left, box.y() + top, width, Math.max(1, box.height() - top - BOTTOM));
  }

  /** The cases of one variable are told apart by their labels, and the axis names the variable. */
  private String entry(Curve curve) {
    return ofOneVariable ? curve.inCase() : curve.name();
  }

  private static double valueRoom(Curve curve) {
    return VALUE_ROOM * (curve.before().isPresent() ? 2.2 : 1);
  }

  Box box() {
    return box;
  }

  Box frame() {
    return frame;
  }

  double timeAt(double x) {
    return times.at(Math.max(0, Math.min(1, (x - frame.x()) / frame.width())));
  }

  double x(double time) {
    return frame.x() + times.shareOf(time) * frame.width();
  }

  private double y(double value) {
    return frame.bottom() - values.shareOf(value) * frame.height();
  }

  /** The corners of a series' line in the range of time, as time and value. */
  private List<Point> visible(Series series) {
    List<Point> points = new ArrayList<>();
    double end = Math.min(times.high(), series.end());
    if (end < times.low()) {
      return points;
    }
    points.add(new Point(times.low(), series.at(times.low())));
    for (int i = series.indexAt(times.low()) + 1; i <= series.indexAt(end); i++) {
      if (series.stepped()) {
        points.add(new Point(series.times()[i], series.values()[i - 1]));
      }
      points.add(new Point(series.times()[i], series.values()[i]));
    }
    points.add(new Point(end, series.at(end)));
    return points;
  }

  /** Draws all that does not move with the pointer. */
  void draw(Canvas canvas) {
    for (double tick : ticks) {
      canvas.line(List.of(new Point(frame.x(), y(tick)), new Point(frame.right(), y(tick))), GRID);
      canvas.text(
          new Point(frame.x() - 5, y(tick)),
          Shape.Anchor.END,
          Words.number(tick, 8),
          Font.SMALL,
          Colour.MUTED);
    }
    for (double tick :
        Ticks.between(
            times.low() / timeUnit.scale(),
            times.high() / timeUnit.scale(),
            Math.max(3, (int) (frame.width() / 60)))) {
      double x = x(tick * timeUnit.scale());
      canvas.line(List.of(new Point(x, frame.y()), new Point(x, frame.bottom())), GRID);
      canvas.text(
          new Point(x, frame.bottom() + 10), Words.number(tick, 8), Font.SMALL, Colour.MUTED);
    }
    canvas.rectangle(frame, 0, Style.line(Colour.RULE, 1));
    canvas.text(
        new Point(frame.centre().x(), frame.bottom() + 24),
        timeUnit.label(ofOneVariable ? curves.get(0).variable() + " over time" : "time"),
        Font.SMALL,
        Colour.MUTED);
    canvas.text(new Point(frame.x() - 5, frame.y() - 11), Shape.Anchor.END, unit, UNIT, Colour.INK);
    curves.forEach(
        curve ->
            curve
                .before()
                .ifPresent(
                    old ->
                        line(
                            canvas,
                            old,
                            Style.line(curve.colour().mixed(Colour.WHITE, 0.3), 1.2)
                                .withDashes())));
    curves.forEach(curve -> line(canvas, curve.series(), Style.line(curve.colour(), 1.6)));
  }

  private void line(Canvas canvas, Series series, Style style) {
    List<Point> points =
        visible(series).stream()
            .filter(point -> Double.isFinite(point.y()))
            .map(point -> new Point(x(point.x()), y(point.y())))
            .toList();
    if (!points.isEmpty()) {
      canvas.line(thinned(points), style);
    }
  }

  /** Of the points in each column of pixels, the first, the lowest, the highest and the last. */
  private static List<Point> thinned(List<Point> points) {
    List<Point> kept = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= points.size(); end++) {
      if (end == points.size() || (int) points.get(end).x() != (int) points.get(start).x()) {
        List<Point> column = points.subList(start, end);
        Comparator<Point> height = Comparator.comparingDouble(Point::y);
        kept.addAll(
            column.size() <= 4
                ? column
                : List.of(
                    column.get(0),
                    Collections.min(column, height),
                    Collections.max(column, height),
                    column.get(column.size() - 1)));
        start = end;
      }
    }
    return kept;
  }

  /** Draws the legend, and at a time under the pointer the value of each curve. */
  void drawLegend(Canvas canvas, OptionalDouble time) {
    for (int i = 0; i < listed; i++) {
      Curve curve = curves.get(i);
      Point at = new Point(frame.x() + i % perLine * entryWidth, box.y() + 11 + i / perLine * LINE);
      if (i == listed - 1 && listed < curves.size() && listed > 1) {
        canvas.text(
            at,
            Shape.Anchor.START,
            "and " + (curves.size() - i) + " more",
            Font.SMALL,
            Colour.MUTED);
      } else {
        canvas.line(List.of(at, at.plus(KEY - 6, 0)), Style.line(curve.colour(), 2.5));
        String name =
            Font.SMALL.fit(entry(curve), Math.max(KEY, entryWidth - KEY - valueRoom(curve) + 1));
        String value = time.isPresent() ? ": " + readOut(curve, time.getAsDouble()) : "";
        canvas.text(at.plus(KEY - 2, 0), Shape.Anchor.START, name + value, Font.SMALL, Colour.INK);
      }
    }
    time.ifPresent(at -> drawCursor(canvas, at));
  }

  private static String readOut(Curve curve, double time) {
    return Words.number(curve.series().at(time), 4)
        + curve
            .before()
            .filter(old -> time <= old.end())
            .map(old -> " (was " + Words.number(old.at(time), 4) + ")")
            .orElse("");
  }

  private void drawCursor(Canvas canvas, double time) {
    double x = x(time);
    canvas.line(
        List.of(new Point(x, frame.y()), new Point(x, frame.bottom())),
        Style.line(Colour.MUTED, 1));
    curves.forEach(
        curve ->
            canvas.ellipse(
                Box.around(new Point(x, y(curve.series().at(time))), 6, 6),
                Style.solid(curve.colour())));
    String text = timeUnit.show(time / timeUnit.scale());
    Point foot = new Point(x, frame.bottom() + 10);
    canvas.rectangle(
        Box.around(foot, Font.SMALL.width(text) + 10, LINE), 3, Style.solid(Colour.INK));
    canvas.text(foot, text, Font.SMALL, Colour.WHITE);
  }
}
