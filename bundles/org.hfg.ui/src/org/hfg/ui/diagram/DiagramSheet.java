package org.hfg.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.hfg.core.source.Span;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.drawing.Hit;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Shape;
import org.hfg.report.drawing.Style;
import org.hfg.ui.paint.Brush;
import org.hfg.ui.paint.Sheet;

/** Shows a drawing with marks over it. It fits the control until the user zooms. */
public final class DiagramSheet extends Sheet {
  static final double ZOOM_STEP = 1.25;

  private static final double LEAST_ZOOM = 0.02;
  private static final double GREATEST_ZOOM = 6;
  private static final double GREATEST_FIT = 1.5;
  private static final double DRAG = 4;
  private static final double KEY_STEP = 40;
  private static final Drawing EMPTY = new Drawing("", 1, 1, List.of(), List.of());

  private final Consumer<Span> reveal;
  private Drawing drawing = EMPTY;
  private List<Shape> marks = List.of();
  private Optional<Hit> selected = Optional.empty();
  private OptionalDouble chosenZoom = OptionalDouble.empty();
  private Point pressedAt = new Point(0, 0);
  private Point pressedCorner = pressedAt;

  DiagramSheet(Composite parent, Consumer<Span> reveal) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    this.reveal = reveal;
    addListener(SWT.Resize, event -> resize());
    addListener(SWT.MouseDown, this::mouseDown);
    addListener(SWT.MouseMove, this::mouseMove);
    addListener(SWT.MouseUp, this::mouseUp);
    addListener(SWT.MouseVerticalWheel, this::wheel);
  }

  void show(Drawing shown) {
    drawing = shown;
    selected = Optional.empty();
    setNotice("");
    resize();
  }

  void showNothing(String reason) {
    marks = List.of();
    show(EMPTY);
    setNotice(reason);
  }

  void mark(List<Shape> shapes) {
    marks = shapes;
    redraw();
  }

  /** The drawing with its marks. */
  public Drawing drawing() {
    return new Drawing(
        drawing.title(),
        drawing.width(),
        drawing.height(),
        Stream.concat(drawing.shapes().stream(), marks.stream()).toList(),
        drawing.hits());
  }

  public double zoom() {
    double fit =
        Math.min(
            getClientArea().width / drawing.width(), getClientArea().height / drawing.height());
    return chosenZoom.orElse(Math.max(LEAST_ZOOM, Math.min(GREATEST_FIT, fit)));
  }

  /** Where a point of the drawing is on the control. */
  public Point onControl(Point point) {
    return origin().plus(point.x() * zoom(), point.y() * zoom());
  }

  void fit() {
    chosenZoom = OptionalDouble.empty();
    resize();
  }

  void zoomBy(double factor) {
    zoomBy(factor, new Point(getClientArea().width / 2.0, getClientArea().height / 2.0));
  }

  private void zoomBy(double factor, Point fixed) {
    Point held = inDrawing(fixed);
    chosenZoom = OptionalDouble.of(Math.max(LEAST_ZOOM, Math.min(GREATEST_ZOOM, zoom() * factor)));
    resize();
    scrollTo(new Point(held.x() * zoom() - fixed.x(), held.y() * zoom() - fixed.y()));
  }

  private void resize() {
    setExtent(drawing.width() * zoom(), drawing.height() * zoom());
  }

  /** A drawing that is smaller than the control lies in its middle. */
  private Point origin() {
    return new Point(
        Math.max(0, (getClientArea().width - drawing.width() * zoom()) / 2) - scrolled().x(),
        Math.max(0, (getClientArea().height - drawing.height() * zoom()) / 2) - scrolled().y());
  }

  private Point inDrawing(Point point) {
    return new Point((point.x() - origin().x()) / zoom(), (point.y() - origin().y()) / zoom());
  }

  private Optional<Hit> hitAt(Event event) {
    return drawing.hitAt(inDrawing(new Point(event.x, event.y)));
  }

  private void mouseDown(Event event) {
    pressedAt = new Point(event.x, event.y);
    pressedCorner = scrolled();
  }

  private void mouseMove(Event event) {
    if ((event.stateMask & SWT.BUTTON_MASK) != 0) {
      scrollTo(pressedCorner.plus(pressedAt.x() - event.x, pressedAt.y() - event.y));
    } else {
      Optional<Hit> hit = hitAt(event);
      setTip(hit.map(Hit::description).orElse(""));
      setCursor(hit.isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    }
  }

  private void mouseUp(Event event) {
    if (event.button == 1 && pressedAt.distanceTo(new Point(event.x, event.y)) < DRAG) {
      selected = hitAt(event);
      redraw();
      selected.map(Hit::span).ifPresent(reveal);
    }
  }

  private void wheel(Event event) {
    if ((event.stateMask & SWT.MOD1) != 0) {
      event.doit = false;
      zoomBy(Math.pow(ZOOM_STEP, Math.signum(event.count)), new Point(event.x, event.y));
    }
  }

  @Override
  protected void pressed(Event key) {
    switch (key.character) {
      case '+', '=' -> zoomBy(ZOOM_STEP);
      case '-' -> zoomBy(1 / ZOOM_STEP);
      case '0' -> fit();
      default -> scrollTo(scrolled().plus(KEY_STEP * arrow(key).x(), KEY_STEP * arrow(key).y()));
    }
  }

  @Override
  protected void paint(Brush brush) {
    brush.place(origin(), zoom());
    Point corner = inDrawing(new Point(0, 0));
    Box seen =
        new Box(
                corner.x(),
                corner.y(),
                getClientArea().width / zoom(),
                getClientArea().height / zoom())
            .grown(DRAG);
    drawing().shapes().stream()
        .filter(shape -> shape.bounds().overlaps(seen))
        .forEach(brush::paint);
    selected.ifPresent(
        hit ->
            brush.paint(
                new Shape.Rectangle(
                    hit.box().grown(3), 4, Style.line(Colour.series(0), 2 / zoom()))));
  }
}
