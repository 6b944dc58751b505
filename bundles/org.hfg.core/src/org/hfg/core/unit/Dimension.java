package org.hfg.core.unit;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A product of powers of base units, such as kg, m, s or a declared EUR. */
public record Dimension(Map<String, Double> exponents) {
  public static final Dimension NONE = new Dimension(Map.of());
  public static final Dimension TIME = base("s");
  public static final Dimension POWER = new Dimension(Map.of("kg", 1.0, "m", 2.0, "s", -3.0));

  /** Exponents are rounded to this grid, so that the cube of a cube root is whole again. */
  private static final double GRID = 720_720;

  public Dimension {
    Map<String, Double> kept = new TreeMap<>();
    exponents.forEach(
        (base, exponent) -> {
          double rounded = Math.rint(exponent * GRID) / GRID;
          if (rounded != 0) {
            kept.put(base, rounded);
          }
        });
    exponents = Collections.unmodifiableMap(kept);
  }

  public static Dimension base(String symbol) {
    return new Dimension(Map.of(symbol, 1.0));
  }

  public boolean isNone() {
    return exponents.isEmpty();
  }

  public Dimension times(Dimension other) {
    if (isNone() || other.isNone()) {
      return isNone() ? other : this;
    }
    Map<String, Double> product = new TreeMap<>(exponents);
    other.exponents.forEach((base, exponent) -> product.merge(base, exponent, Double::sum));
    return new Dimension(product);
  }

  public Dimension over(Dimension other) {
    return times(other.power(-1));
  }

  public Dimension power(double power) {
    Map<String, Double> raised = new TreeMap<>(exponents);
    raised.replaceAll((base, exponent) -> exponent * power);
    return new Dimension(raised);
  }
}
