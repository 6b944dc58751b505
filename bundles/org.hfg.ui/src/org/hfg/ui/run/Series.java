package org.hfg.ui.run;

import java.util.Arrays;
import org.hfg.core.unit.Unit;

/**
 * Values in a unit at rising times, which are in seconds or plain.
 *
 * @param stepped whether each value holds until the next time; otherwise a line joins them
 */
public record Series(Unit unit, double[] times, double[] values, boolean stepped) {
  /** The last point at or before a time, or else the first. */
  public int indexAt(double time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  public double end() {
    return times[times.length - 1];
  }

  /** The value at a time; outside the series, the nearest one. */
  public double at(double time) {
    int index = indexAt(time);
    if (stepped || index == times.length - 1 || time <= times[index]) {
      return values[index];
    }
    double share = (time - times[index]) / (times[index + 1] - times[index]);
    return values[index] + share * (values[index + 1] - values[index]);
  }

  /** The greatest size of any value. */
  public double peak() {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }
}
