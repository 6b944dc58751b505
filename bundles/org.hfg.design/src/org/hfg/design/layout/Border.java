package org.hfg.design.layout;

import java.util.List;
import org.hfg.design.view.Views;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Point;

/** The border of a part, along which its pins find their places. */
final class Border {
  /** How far a pin reaches into the box. */
  private static final double INSET = 8;

  /** Sizes are estimates. From this far outside, Sirius pulls a pin back onto the true border. */
  private static final double BEYOND = 60;

  private static final double SPACING = 20;
  private static final double CORNER = 12;

  private final Box box;
  private final List<Shape> pins;

  Border(Shape part) {
    box = part.box();
    pins = part.children().stream().filter(child -> Views.isOnBorder(child.view())).toList();
  }

  List<Shape> pins() {
    return pins;
  }

  /** The middle of a pin, in the coordinates of the diagram. */
  Point centre(Shape pin) {
    Point own = pin.box().centre();
    return new Point(
        box.x() + Math.min(own.x(), box.width()), box.y() + Math.min(own.y(), box.height()));
  }

  /** Whether a straight wire from a pin to a point would run across the part. */
  boolean hides(Shape pin, Point far) {
    Point start = centre(pin);
    double length = Math.max(1, Math.hypot(far.x() - start.x(), far.y() - start.y()));
    return box.contains(
        new Point(
            start.x() + CORNER * (far.x() - start.x()) / length,
            start.y() + CORNER * (far.y() - start.y()) / length));
  }

  /** Puts pins on the left and the right by turns. */
  void spread(Shape pin) {
    int index = pins.indexOf(pin);
    int rows = (pins.size() + 1) / 2;
    int row = index / 2;
    place(pin, true, index % 2 == 1, box.height() * (row + 0.5) / rows);
  }

  /** Puts a pin on the side that faces a point, as near to it as the other pins allow. */
  void face(Shape pin, Point far) {
    double across = Math.max(box.x() - far.x(), far.x() - box.right());
    double down = Math.max(box.y() - far.y(), far.y() - box.bottom());
    boolean upright = 2 * across > down;
    boolean end = upright ? far.x() > box.centre().x() : far.y() > box.centre().y();
    double length = upright ? box.height() : box.width() - SPACING;
    double wanted =
        Math.max(
            CORNER, Math.min(upright ? far.y() - box.y() : far.x() - box.x(), length - CORNER));
    double step = wanted > length / 2 ? -SPACING : SPACING;
    place(pin, upright, end, wanted);
    for (double along = wanted + step;
        isCrowded(pin) && along > 0 && along < length;
        along += step) {
      place(pin, upright, end, along);
    }
  }

  private boolean isCrowded(Shape pin) {
    return pins.stream()
        .anyMatch(other -> !other.equals(pin) && other.box().grown(2).overlaps(pin.box()));
  }

  /** Takes a pin that has yet to be placed out of the way of the others. */
  void park(Shape pin) {
    pin.moveTo(box.width() + 2 * BEYOND, box.height() + 2 * BEYOND);
  }

  private void place(Shape pin, boolean upright, boolean end, double along) {
    Box size = pin.box();
    if (upright) {
      pin.moveTo(end ? box.width() + BEYOND : INSET - size.width(), along - size.height() / 2);
    } else {
      pin.moveTo(along - size.width() / 2, end ? box.height() + BEYOND : INSET - size.height());
    }
  }
}
