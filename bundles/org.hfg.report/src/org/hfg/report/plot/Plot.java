package org.hfg.report.plot;

import java.util.Arrays;
import java.util.List;
import org.hfg.core.expression.Variable;
import org.hfg.core.result.ThinningSink;
import org.hfg.core.unit.Unit;

/**
 * Curves over one pair of axes.
 *
 * @param remark what is said under it, or empty
 */
public record Plot(String title, Axis x, Axis y, List<Curve> curves, String remark) {
  /** What an axis measures. */
  public record Axis(String name, String unit, boolean logarithmic) {
    public static Axis of(String name, Unit unit) {
      return new Axis(name, unit.symbol(), false);
    }
  }

  /** This plot with at most about so many points to a curve, and with every peak. */
  public Plot thinned(int points) {
    if (curves.stream().allMatch(curve -> curve.x().length <= points)) {
      return this;
    }
    boolean stacked = curves.get(0).stroke() == Curve.Stroke.BAND;
    int[] shared = stacked ? extremes(stackHeights(), points) : new int[0];
    return new Plot(
        title,
        x,
        y,
        curves.stream()
            .map(curve -> curve.at(stacked ? shared : extremes(curve.y(), points)))
            .toList(),
        remark);
  }

  /**
   * Bands keep the same points, so that they still add up: those where their stack is highest and
   * lowest.
   */
  private double[] stackHeights() {
    double[] heights = new double[curves.get(0).y().length];
    curves.forEach(curve -> Arrays.setAll(heights, i -> heights[i] + Math.abs(curve.y()[i])));
    return heights;
  }

  private static int[] extremes(double[] values, int points) {
    ThinningSink sink =
        new ThinningSink(
            List.of(new Variable("", Variable.Kind.POTENTIAL, 0, Unit.PLAIN, 1)),
            values.length,
            points);
    double[] row = new double[1];
    for (int i = 0; i < values.length; i++) {
      row[0] = values[i];
      sink.accept(i, row);
    }
    return Arrays.stream(sink.trajectories().get(0).times())
        .mapToInt(index -> (int) index)
        .toArray();
  }
}
