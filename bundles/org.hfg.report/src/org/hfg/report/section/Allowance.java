package org.hfg.report.section;

import java.util.List;
import java.util.stream.IntStream;

/**
 * How much one group of plots may hold, so that a report stays small however large its runs are.
 *
 * @param points the points of all its curves together
 * @param curves the curves of one plot
 */
public record Allowance(int points, int curves) {
  /** The curves of a plot that show at first; colours repeat after these. */
  static final int SHOWN_CURVES = 10;

  private static final int POINTS = 48_000;
  private static final int CURVES = 60;

  /** The share of each of a number of studies. */
  public static Allowance among(int studies) {
    int shares = Math.max(1, studies);
    return new Allowance(
        POINTS / shares, Math.min(CURVES, Math.max(SHOWN_CURVES, 2 * CURVES / shares)));
  }

  /** At most so many items, evenly spread from the first to the last. */
  static <T> List<T> spread(List<T> items, int most) {
    if (items.size() <= most) {
      return items;
    }
    return IntStream.range(0, most)
        .mapToObj(i -> items.get((int) ((long) i * (items.size() - 1) / Math.max(1, most - 1))))
        .toList();
  }
}
