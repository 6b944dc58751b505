package org.hfg.report.diagram;

import java.util.List;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Operand;
import org.hfg.core.physics.Part;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Font;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Shape;
import org.hfg.report.drawing.Style;

/** The colours of a model's elements: each domain and each operand has one, in every diagram. */
public final class Palette {
  private static final int MOST_IN_KEY = 10;

  private Palette() {}

  static Colour of(Operand operand) {
    return Colour.series(operand.index());
  }

  public static Colour of(Capability capability) {
    return capability.leadOperand().map(Palette::of).orElse(Colour.MUTED);
  }

  /** The colour of a part's domain; grey for a part that joins two. */
  static Colour of(Part part) {
    List<Colour> colours =
        part.branches().stream().map(branch -> of(branch.from().operand())).distinct().toList();
    return colours.size() == 1 ? colours.get(0) : Colour.MUTED;
  }

  /** Draws a key to the colours under what the canvas holds, unless they are too many to differ. */
  static void addKey(Canvas canvas, List<Operand> operands) {
    if (operands.size() > MOST_IN_KEY) {
      return;
    }
    Box above = canvas.bounds();
    Point at = new Point(above.x(), above.bottom() + 18);
    for (Operand operand : operands) {
      String name = Font.BODY.fit(operand.name(), Card.WIDEST_TEXT);
      double width = Font.BODY.width(name) + 34;
      if (at.x() > above.x() && at.x() + width > Math.max(above.right(), above.x() + 400)) {
        at = new Point(above.x(), at.y() + 18);
      }
      canvas.rectangle(Box.around(at.plus(6, 0), 11, 11), 2, Style.solid(of(operand)));
      canvas.text(at.plus(17, 0), Shape.Anchor.START, name, Font.BODY, Colour.MUTED);
      at = at.plus(width, 0);
    }
  }
}
