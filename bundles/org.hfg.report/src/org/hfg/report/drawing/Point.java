package org.hfg.report.drawing;

/** A position in a drawing, in pixels, with y growing downwards. */
public record Point(double x, double y) {
  public Point plus(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }

  public double distanceTo(Point other) {
    return StrictMath.hypot(other.x - x, other.y - y);
  }

  /** The point at a share of the way from this one to another. */
  public Point between(Point other, double share) {
    return plus(share * (other.x - x), share * (other.y - y));
  }

  /** The point reached by going some way towards another, and then some way to the right. */
  public Point towards(Point other, double ahead, double right) {
    double length = distanceTo(other);
    double dx = length == 0 ? 1 : (other.x - x) / length;
    double dy = length == 0 ? 0 : (other.y - y) / length;
    return plus(ahead * dx - right * dy, ahead * dy + right * dx);
  }
}
