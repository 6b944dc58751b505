package org.hfg.report.plot;

import java.util.stream.IntStream;

/** Round values along an axis: multiples of one, two or five times a power of ten. */
public final class Ticks {
  private Ticks() {}

  /** At most about so many values between two different ones. */
  public static double[] between(double low, double high, int count) {
    double rough = (high - low) / count;
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
    double step =
        power
            * IntStream.of(1, 2, 5)
                .filter(factor -> factor * power >= rough)
                .findFirst()
                .orElse(10);
    int first = (int) Math.ceil(low / step - 1e-9);
    return IntStream.rangeClosed(first, (int) Math.floor(high / step + 1e-9))
        .mapToDouble(i -> i * step)
        .toArray();
  }
}
