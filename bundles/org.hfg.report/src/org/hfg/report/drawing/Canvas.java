package org.hfg.report.drawing;

import java.util.ArrayList;
import java.util.List;

/** Collects shapes and hits at any coordinates, and frames them as a {@link Drawing}. */
public final class Canvas {
  private static final double MARGIN = 12;

  private final List<Shape> shapes = new ArrayList<>();
  private final List<Hit> hits = new ArrayList<>();

  public void add(Shape shape) {
    shapes.add(shape);
  }

  public void add(Hit hit) {
    hits.add(hit);
  }

  /** Adds all that another canvas holds, where it lies. */
  public void add(Canvas other) {
    shapes.addAll(other.shapes);
    hits.addAll(other.hits);
  }

  /** Adds a whole drawing, with its top left corner at a point. */
  public void add(Drawing drawing, Point corner) {
    drawing.shapes().forEach(shape -> add(shape.moved(corner.x(), corner.y())));
    drawing.hits().forEach(hit -> add(hit.moved(corner.x(), corner.y())));
  }

  public void rectangle(Box box, double radius, Style style) {
    add(new Shape.Rectangle(box, radius, style));
  }

  public void ellipse(Box box, Style style) {
    add(new Shape.Ellipse(box, style));
  }

  public void line(List<Point> points, Style style) {
    add(new Shape.Polyline(List.copyOf(points), false, style));
  }

  public void polygon(List<Point> points, Style style) {
    add(new Shape.Polyline(List.copyOf(points), true, style));
  }

  /** A line through at least two points that ends in an arrowhead. */
  public void arrow(List<Point> points, Style style) {
    List<Point> shaft = new ArrayList<>(points);
    Point tip = shaft.remove(shaft.size() - 1);
    while (shaft.size() > 1 && shaft.get(shaft.size() - 1).distanceTo(tip) < 6) {
      shaft.remove(shaft.size() - 1);
    }
    Point from = shaft.get(shaft.size() - 1);
    shaft.add(tip.towards(from, Math.min(5, tip.distanceTo(from)), 0));
    line(shaft, style);
    arrowhead(from, tip, style.stroke());
  }

  /** An arrowhead alone, which points away from one point and has its tip at another. */
  public void arrowhead(Point from, Point tip, Colour colour) {
    polygon(
        List.of(tip, tip.towards(from, 8, 3.5), tip.towards(from, 8, -3.5)), Style.solid(colour));
  }

  /** A line of text around a point. */
  public void text(Point centre, String text, Font font, Colour colour) {
    text(centre, Shape.Anchor.MIDDLE, text, font, colour);
  }

  public void text(Point at, Shape.Anchor anchor, String text, Font font, Colour colour) {
    add(new Shape.Text(at, anchor, text, font, colour));
  }

  /** The shapes so far, where they were drawn. */
  public List<Shape> shapes() {
    return List.copyOf(shapes);
  }

  /** The box around all shapes so far. */
  public Box bounds() {
    return shapes.stream().map(Shape::bounds).reduce(Box::union).orElse(new Box(0, 0, 0, 0));
  }

  /** All that was drawn, moved so that it lies inside a margin. */
  public Drawing finish(String title) {
    Box frame = bounds().grown(MARGIN);
    double dx = -Math.floor(frame.x());
    double dy = -Math.floor(frame.y());
    return new Drawing(
        title,
        Math.ceil(frame.right() + dx),
        Math.ceil(frame.bottom() + dy),
        shapes.stream().map(shape -> shape.moved(dx, dy)).toList(),
        hits.stream().map(hit -> hit.moved(dx, dy)).toList());
  }
}
