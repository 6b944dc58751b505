package org.hfg.ui.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.hfg.core.unit.Unit;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Shape;
import org.hfg.report.drawing.Style;
import org.hfg.ui.paint.Brush;
import org.hfg.ui.paint.Sheet;
import org.hfg.ui.run.Series;

/**
 * Plots curves over time, in a panel for each unit. Dragging zooms, and the pointer reads values.
 */
public final class PlotSheet extends Sheet {
  private static final double ZOOM_STEP = 1.4;
  private static final double DRAG = 5;
  private static final double BEST_ASPECT = 1.8;

  private List<Curve> curves = List.of();
  private List<Panel> panels = List.of();
  private Canvas still = new Canvas();
  private Unit timeUnit = Unit.PLAIN;
  private Range whole = new Range(0, 1);
  private Range shown = whole;
  private OptionalDouble cursor = OptionalDouble.empty();
  private Optional<Point> dragged = Optional.empty();

  PlotSheet(Composite parent) {
    super(parent, SWT.NONE);
    addListener(SWT.Resize, event -> arrange());
    addListener(
        SWT.MouseDown,
        event ->
            dragged = Optional.of(new Point(event.x, event.y)).filter(any -> event.button == 1));
    addListener(SWT.MouseEnter, this::mouseMove);
    addListener(SWT.MouseMove, this::mouseMove);
    addListener(SWT.MouseUp, this::mouseUp);
    addListener(SWT.MouseExit, event -> point(OptionalDouble.empty()));
    addListener(SWT.MouseDoubleClick, event -> zoomOut());
    addListener(
        SWT.MouseVerticalWheel, event -> zoomBy(Math.pow(ZOOM_STEP, -Math.signum(event.count))));
  }

  public List<Curve> curves() {
    return curves;
  }

  /** The plots as they stand on the screen. */
  public Drawing drawing() {
    return picture().finish("Results");
  }

  private Canvas picture() {
    Canvas canvas = new Canvas();
    canvas.add(still);
    panels.forEach(panel -> panel.drawLegend(canvas, cursor));
    return canvas;
  }

  /** Shows curves. The zoom stays while the horizon does. */
  void show(List<Curve> plotted, Unit unit) {
    curves = plotted;
    timeUnit = unit;
    double end =
        plotted.stream()
            .flatMap(Curve::both)
            .mapToDouble(Series::end)
            .filter(time -> time > 0)
            .max()
            .orElse(1);
    if (end != whole.high()) {
      whole = new Range(0, end);
      shown = whole;
    }
    setNotice("");
    arrange();
  }

  void showNothing(String reason) {
    curves = List.of();
    setNotice(reason);
    arrange();
  }

  void zoomOut() {
    zoomTo(whole);
  }

  private void zoomTo(Range range) {
    shown = range.within(whole);
    cursor = OptionalDouble.empty();
    arrange();
  }

  private void zoomBy(double factor) {
    OptionalDouble held = cursor;
    double fixed = held.orElse(shown.at(0.5));
    zoomTo(
        new Range(fixed + (shown.low() - fixed) * factor, fixed + (shown.high() - fixed) * factor));
    point(held);
  }

  private void arrange() {
    List<List<Curve>> groups =
        List.copyOf(
            curves.stream()
                .collect(
                    Collectors.groupingBy(
                        curve -> curve.series().unit().symbol(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    int columns =
        IntStream.rangeClosed(1, groups.size())
            .boxed()
            .max(Comparator.comparingDouble(count -> roominess(cell(0, count, groups.size()))))
            .orElse(1);
    panels =
        IntStream.range(0, groups.size())
            .mapToObj(
                i -> new Panel(groups.get(i), cell(i, columns, groups.size()), shown, timeUnit))
            .toList();
    still = new Canvas();
    panels.forEach(panel -> panel.draw(still));
    redraw();
  }

  private Box cell(int index, int columns, int count) {
    double width = (double) getClientArea().width / columns;
    double height = getClientArea().height / Math.ceil((double) count / columns);
    return new Box(index % columns * width, index / columns * height, width, height);
  }

  private static double roominess(Box cell) {
    return Math.min(cell.width() / BEST_ASPECT, cell.height());
  }

  private Optional<Panel> panelAt(Point point) {
    return panels.stream().filter(panel -> panel.box().contains(point)).findFirst();
  }

  private void mouseMove(Event event) {
    point(
        panelAt(dragged.orElse(new Point(event.x, event.y)))
            .map(panel -> OptionalDouble.of(nearestPoint(panel.timeAt(event.x))))
            .orElse(OptionalDouble.empty()));
  }

  /** The time of the first curve's nearest point, so that the read-out is a row of the result. */
  private double nearestPoint(double time) {
    Series series = curves.get(0).series();
    int index = series.indexAt(time);
    double before = series.times()[index];
    double after = series.times()[Math.min(index + 1, series.times().length - 1)];
    double nearest = series.stepped() || time - before <= after - time ? before : after;
    return nearest < shown.low() || nearest > shown.high() ? time : nearest;
  }

  private void point(OptionalDouble time) {
    cursor = time;
    redraw();
  }

  private void mouseUp(Event event) {
    dragged
        .filter(from -> Math.abs(from.x() - event.x) > DRAG)
        .ifPresent(
            from ->
                panelAt(from)
                    .ifPresent(
                        panel ->
                            zoomTo(
                                new Range(
                                    panel.timeAt(Math.min(from.x(), event.x)),
                                    panel.timeAt(Math.max(from.x(), event.x))))));
    dragged = Optional.empty();
    redraw();
  }

  @Override
  protected void pressed(Event key) {
    double shift = arrow(key).x() / 8;
    switch (key.character) {
      case '+', '=' -> zoomBy(1 / ZOOM_STEP);
      case '-' -> zoomBy(ZOOM_STEP);
      case '0' -> zoomOut();
      default -> zoomTo(new Range(shown.at(shift), shown.at(1 + shift)));
    }
  }

  @Override
  protected void paint(Brush brush) {
    dragged.ifPresent(from -> panelAt(from).ifPresent(panel -> paintBand(brush, panel, from)));
    picture().shapes().forEach(brush::paint);
  }

  private void paintBand(Brush brush, Panel panel, Point from) {
    double start = panel.x(panel.timeAt(from.x()));
    double end = cursor.isPresent() ? panel.x(cursor.getAsDouble()) : start;
    Box band =
        new Box(
            Math.min(start, end), panel.frame().y(), Math.abs(end - start), panel.frame().height());
    brush.paint(new Shape.Rectangle(band, 0, Style.solid(Colour.series(0).tint())));
  }
}
