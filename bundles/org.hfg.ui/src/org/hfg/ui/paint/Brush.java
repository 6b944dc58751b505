package org.hfg.ui.paint;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Shape;
import org.hfg.report.drawing.Style;

/**
 * Paints the shapes of drawings with SWT, as {@link Svg} writes them. It lives for one painting.
 */
public final class Brush implements AutoCloseable {
  /** Text is set at this size in points and scaled down, since SWT's sizes are whole numbers. */
  private static final int POINTS = 36;

  private static final double SMALLEST_TEXT = 2.5;
  private static final float[] DASHES = {5, 4};

  private final GC gc;
  private final Transform transform;
  private final Map<Integer, Font> fonts = new HashMap<>();
  private double zoom = 1;
  private Point corner = new Point(0, 0);

  public Brush(GC gc) {
    this.gc = gc;
    gc.setAdvanced(true);
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
    transform = new Transform(gc.getDevice());
  }

  public static Color color(Colour colour) {
    return new Color(colour.red(), colour.green(), colour.blue());
  }

  /** Paints what follows enlarged, with the drawing's origin at a point of the control. */
  public void place(Point origin, double scale) {
    corner = origin;
    zoom = scale;
  }

  public void paint(Shape shape) {
    if (shape instanceof Shape.Text text) {
      write(text, 0);
      return;
    }
    Path path = new Path(gc.getDevice());
    try {
      moveTo(new Point(0, 0), 0, 1);
      if (shape instanceof Shape.Rectangle rectangle) {
        outline(path, rectangle.bounds(), (float) rectangle.radius());
        finish(path, rectangle.style());
      } else if (shape instanceof Shape.Ellipse ellipse) {
        Box box = ellipse.bounds();
        path.addArc(
            (float) box.x(), (float) box.y(), (float) box.width(), (float) box.height(), 0, 360);
        path.close();
        finish(path, ellipse.style());
      } else if (shape instanceof Shape.Polyline line) {
        trace(path, line);
        finish(path, line.style());
      }
    } finally {
      path.dispose();
    }
  }

  /** Writes a line of text, turned clockwise about its anchor. */
  public void write(Shape.Text text, float degrees) {
    double size = text.font().size();
    if (size * zoom < SMALLEST_TEXT) {
      return;
    }
    int style = (text.font().bold() ? SWT.BOLD : 0) | (text.font().italic() ? SWT.ITALIC : 0);
    gc.setFont(fonts.computeIfAbsent(style, key -> new Font(gc.getDevice(), "Arial", POINTS, key)));
    // The em of a font whose ascent and descent are Arial's.
    double em = (gc.getFontMetrics().getAscent() + gc.getFontMetrics().getDescent()) / 1.12;
    moveTo(text.at(), degrees, size / em);
    gc.setForeground(color(text.colour()));
    int left = -text.anchor().ordinal() * gc.stringExtent(text.text()).x / 2;
    int top =
        (int) Math.round(text.font().baselineDrop() * em / size - gc.getFontMetrics().getAscent());
    gc.drawString(text.text(), left, top, true);
  }

  private void moveTo(Point at, float degrees, double scale) {
    transform.identity();
    transform.translate((float) (corner.x() + at.x() * zoom), (float) (corner.y() + at.y() * zoom));
    transform.rotate(degrees);
    transform.scale((float) (zoom * scale), (float) (zoom * scale));
    gc.setTransform(transform);
  }

  private static void trace(Path path, Shape.Polyline line) {
    Point first = line.points().get(0);
    path.moveTo((float) first.x(), (float) first.y());
    line.points().stream()
        .skip(1)
        .forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
    if (line.closed()) {
      path.close();
    }
  }

  private static void outline(Path path, Box box, float radius) {
    float x = (float) box.x();
    float y = (float) box.y();
    float right = (float) box.right();
    float bottom = (float) box.bottom();
    float round = (float) Math.min(radius, Math.min(box.width(), box.height()) / 2);
    path.moveTo(x + round, y);
    path.lineTo(right - round, y);
    path.quadTo(right, y, right, y + round);
    path.lineTo(right, bottom - round);
    path.quadTo(right, bottom, right - round, bottom);
    path.lineTo(x + round, bottom);
    path.quadTo(x, bottom, x, bottom - round);
    path.lineTo(x, y + round);
    path.quadTo(x, y, x + round, y);
    path.close();
  }

  private void finish(Path path, Style style) {
    if (style.fill().isPresent()) {
      gc.setBackground(color(style.fill().get()));
      gc.fillPath(path);
    }
    if (style.width() > 0) {
      gc.setForeground(color(style.stroke()));
      gc.setLineAttributes(
          new LineAttributes(
              (float) style.width(),
              SWT.CAP_FLAT,
              SWT.JOIN_ROUND,
              style.dashed() ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
              style.dashed() ? DASHES : null,
              0,
              10));
      gc.drawPath(path);
    }
  }

  @Override
  public void close() {
    gc.setTransform(null);
    gc.setFont(null);
    transform.dispose();
    fonts.values().forEach(Font::dispose);
  }
}
