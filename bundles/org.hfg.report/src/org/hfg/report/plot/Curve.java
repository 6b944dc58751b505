package org.hfg.report.plot;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hfg.report.drawing.Colour;

/** Named values at rising positions, in the units of a plot's axes. */
public record Curve(
    String name, double[] x, double[] y, Stroke stroke, Colour colour, boolean shown) {
  private static final double ROUNDING = 1e-7;

  /** How the points of a curve are joined. */
  public enum Stroke {
    LINE,
    /** Each value holds until the next point. */
    STEPS,
    /** A broad, pale line that stays visible under another. */
    UNDERLAY,
    DASHED,

    /** A line with a dot on each point. */
    MARKED,
    /** A band of steps, stacked above the axis where it is positive and below where negative. */
    BAND
  }

  /** A curve that is shown, in the colour of its position in a plot. */
  public static Curve of(String name, double[] x, double[] y, Stroke stroke, int position) {
    return new Curve(name, x, y, stroke, Colour.series(position), true);
  }

  public Curve shown(boolean isShown) {
    return new Curve(name, x, y, stroke, colour, isShown);
  }

  /** Whether another curve has the same values, but for rounding. */
  public boolean coincidesWith(Curve other) {
    double noise = ROUNDING * Arrays.stream(y).map(Math::abs).max().orElse(0);
    return other.y.length == y.length
        && IntStream.range(0, y.length).allMatch(i -> Math.abs(other.y[i] - y[i]) <= noise);
  }

  Curve at(int[] indices) {
    return new Curve(
        name,
        Arrays.stream(indices).mapToDouble(i -> x[i]).toArray(),
        Arrays.stream(indices).mapToDouble(i -> y[i]).toArray(),
        stroke,
        colour,
        shown);
  }
}
