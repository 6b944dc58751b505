package org.hfg.report.plot;

import java.util.Arrays;
import org.hfg.report.drawing.Colour;

/** Named values at rising positions, in the units of a plot's axes. */
public record Curve(
    String name, double[] x, double[] y, Stroke stroke, Colour colour, boolean shown) {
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
