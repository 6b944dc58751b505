package org.hfg.ui.results;

import java.util.DoubleSummaryStatistics;

/** A stretch of an axis, whose ends differ. */
record Range(double low, double high) {
  /** Values that differ by less than this share of their size are drawn as one. */
  private static final double FLAT = 1e-6;

  /** A range with some room around the given values. */
  static Range around(DoubleSummaryStatistics values) {
    if (values.getCount() == 0) {
      return new Range(-1, 1);
    }
    double size = Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
    double spread = values.getMax() - values.getMin();
    double room =
        size < Double.MIN_NORMAL / FLAT ? 1 : spread > FLAT * size ? spread / 16 : size / 10;
    return new Range(values.getMin() - room, values.getMax() + room);
  }

  double length() {
    return high - low;
  }

  double shareOf(double value) {
    return (value - low) / length();
  }

  double at(double share) {
    return low + share * length();
  }

  /** This range, moved and cut so that it lies in another, and not too short to draw. */
  Range within(Range whole) {
    double length = Math.max(FLAT * whole.length(), Math.min(length(), whole.length()));
    double start = Math.max(whole.low, Math.min(low, whole.high - length));
    return new Range(start, start + length);
  }
}
