package org.hfg.report.graphs;

import java.util.function.Function;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Domain;
import org.hfg.core.physics.Branch;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Font;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Shape;
import org.hfg.report.drawing.Style;

/** A row of samples with their meanings under a drawing, which wraps at the drawing's width. */
final class Legend {
  private static final double SAMPLE_WIDTH = 30;
  private static final double NARROWEST = 460;
  private static final double ROW = 24;

  private final Canvas canvas;
  private final double left;
  private final double right;
  private Point next;

  /** Draws a sample between two points. */
  @FunctionalInterface
  interface Sample {
    void draw(Point from, Point to);
  }

  /** Starts below all that the canvas holds. */
  Legend(Canvas canvas) {
    this.canvas = canvas;
    Box bounds = canvas.bounds();
    left = bounds.x();
    right = left + Math.max(NARROWEST, bounds.width());
    next = new Point(left, bounds.bottom() + 30);
  }

  void add(String meaning, Sample sample) {
    double width = SAMPLE_WIDTH + 7 + Font.SMALL.width(meaning);
    if (next.x() > left && next.x() + width > right) {
      next = new Point(left, next.y() + ROW);
    }
    sample.draw(next, next.plus(SAMPLE_WIDTH, 0));
    canvas.text(
        next.plus(SAMPLE_WIDTH + 7, 0), Shape.Anchor.START, meaning, Font.SMALL, Colour.MUTED);
    next = next.plus(width + 22, 0);
  }

  /** Names each domain by its colour, on a row of their own. */
  void addDomains(SystemModel model, Function<Domain, String> variables) {
    next = new Point(left, next.y() + ROW);
    for (Domain domain : model.branches().stream().map(Branch::domain).distinct().toList()) {
      Style style = Style.solid(colour(model, domain));
      add(
          domain.name() + ": " + variables.apply(domain),
          (from, to) -> canvas.rectangle(Box.around(from.between(to, 0.5), 20, 9), 2, style));
    }
  }

  /** The colour that a domain has in every diagram of a model. */
  static Colour colour(SystemModel model, Domain domain) {
    return model.net().operands().stream()
        .filter(operand -> operand.domain().filter(domain::equals).isPresent())
        .findFirst()
        .map(operand -> Colour.series(operand.index()))
        .orElse(Colour.INK);
  }
}
