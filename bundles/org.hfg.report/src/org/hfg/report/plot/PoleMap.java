package org.hfg.report.plot;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hfg.analysis.algebra.Complex;
import org.hfg.core.source.Words;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.drawing.Font;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Shape;
import org.hfg.report.drawing.Style;

/** Poles as crosses in the complex plane. */
public final class PoleMap {
  private static final double WIDTH = 300;
  private static final double HEIGHT = 170;
  private static final double ROOM = 1.15;

  private PoleMap() {}

  public static Drawing of(List<Complex> poles) {
    double size =
        poles.stream()
            .mapToDouble(Complex::magnitude)
            .filter(magnitude -> magnitude > 0)
            .max()
            .orElse(1);
    double left =
        ROOM * Math.min(-0.1 * size, poles.stream().mapToDouble(Complex::real).min().orElse(0));
    double right =
        ROOM * Math.max(-0.1 * left, poles.stream().mapToDouble(Complex::real).max().orElse(0));
    double top =
        ROOM
            * poles.stream()
                .mapToDouble(Complex::imaginary)
                .filter(part -> part > 0)
                .max()
                .orElse(size / 2);
    DoubleUnaryOperator across = real -> WIDTH * (real - left) / (right - left);
    DoubleUnaryOperator down = imaginary -> HEIGHT * (top - imaginary) / (2 * top);
    Canvas canvas = new Canvas();
    for (double tick : Ticks.between(left, right, 5)) {
      double x = across.applyAsDouble(tick);
      canvas.line(List.of(new Point(x, 0), new Point(x, HEIGHT)), rule(tick));
      canvas.text(new Point(x, HEIGHT + 10), Words.number(tick), Font.SMALL, Colour.MUTED);
    }
    for (double tick : Ticks.between(-top, top, 6)) {
      double y = down.applyAsDouble(tick);
      canvas.line(List.of(new Point(0, y), new Point(WIDTH, y)), rule(tick));
      canvas.text(
          new Point(WIDTH + 5, y),
          Shape.Anchor.START,
          Words.number(tick) + (tick == 0 ? "" : "j"),
          Font.SMALL,
          Colour.MUTED);
    }
    canvas.text(new Point(WIDTH / 2, HEIGHT + 26), "real part [1/s]", Font.SMALL, Colour.MUTED);
    for (Complex pole : poles) {
      Point at = new Point(across.applyAsDouble(pole.real()), down.applyAsDouble(pole.imaginary()));
      Style style = Style.line(pole.real() > 0 ? Colour.ALERT : Colour.series(0), 1.8);
      canvas.line(List.of(at.plus(-4, -4), at.plus(4, 4)), style);
      canvas.line(List.of(at.plus(-4, 4), at.plus(4, -4)), style);
    }
    return canvas.finish("Poles in the complex plane");
  }

  private static Style rule(double tick) {
    return tick == 0 ? Style.line(Colour.MUTED, 1) : Style.line(Colour.RULE, 0.5);
  }
}
