package org.hfg.transform.unit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hfg.core.source.Words;
import org.hfg.core.unit.Dimension;
import org.hfg.core.unit.Unit;

/** A product of powers of named units, which remembers how it is written. */
public final class CompoundUnit {
  public static final CompoundUnit PLAIN = new CompoundUnit(Map.of());
  public static final CompoundUnit SECOND = of(Unit.SECOND);

  private static final MathContext DECIMAL = new MathContext(12);

  private final Map<Unit, Double> powers;
  private final Unit unit;

  private CompoundUnit(Map<Unit, Double> powers) {
    this.powers = powers;
    double scale = 1;
    Dimension dimension = Dimension.NONE;
    for (Map.Entry<Unit, Double> factor : powers.entrySet()) {
      scale *= StrictMath.pow(factor.getKey().scale(), factor.getValue());
      dimension = dimension.times(factor.getKey().dimension().power(factor.getValue()));
    }
    unit = new Unit(symbol(powers), nearestDecimal(scale), dimension);
  }

  public static CompoundUnit of(Unit named) {
    return new CompoundUnit(Map.of(named, 1.0));
  }

  /** Removes the rounding that makes a square centimetre differ from 1e-4 square metres. */
  private static double nearestDecimal(double scale) {
    if (scale == 1 || !Double.isFinite(scale)) {
      return scale;
    }
    double rounded = new BigDecimal(scale).round(DECIMAL).doubleValue();
    return Math.abs(rounded - scale) <= 8 * Math.ulp(scale) ? rounded : scale;
  }

  private static String symbol(Map<Unit, Double> powers) {
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    powers.forEach(
        (named, power) ->
            (power > 0 ? above : below)
                .add(
                    named.symbol()
                        + (Math.abs(power) == 1 ? "" : "^" + Words.number(Math.abs(power), 9))));
    if (below.isEmpty()) {
      return String.join("*", above);
    }
    return (above.isEmpty() ? "1" : String.join("*", above))
        + "/"
        + (below.size() == 1 ? below.get(0) : "(" + String.join("*", below) + ")");
  }

  public Unit unit() {
    return unit;
  }

  public Dimension dimension() {
    return unit.dimension();
  }

  public double scale() {
    return unit.scale();
  }

  public boolean isPlain() {
    return powers.isEmpty();
  }

  /** Whether this is the temperature scale whose zero is 0 °C. */
  public boolean isCelsius() {
    return unit.symbol().equals(UnitTable.CELSIUS);
  }

  /** The named units that it is a product of. */
  Set<Unit> factors() {
    return powers.keySet();
  }

  public CompoundUnit times(CompoundUnit other) {
    return isPlain() ? other : combine(other, 1);
  }

  public CompoundUnit over(CompoundUnit other) {
    return combine(other, -1);
  }

  public CompoundUnit power(double power) {
    return PLAIN.combine(this, power);
  }

  private CompoundUnit combine(CompoundUnit other, double power) {
    if (other.isPlain()) {
      return this;
    }
    Map<Unit, Double> product = new LinkedHashMap<>(powers);
    other.powers.forEach((named, own) -> product.merge(named, own * power, Double::sum));
    product.values().removeIf(sum -> Math.abs(sum) < 1e-9);
    return new CompoundUnit(product);
  }

  /** An amount of this unit in SI, rounded as if the user had moved the decimal point. */
  public double toSi(double amount) {
    if (scale() == 1 || !Double.isFinite(amount)) {
      return amount;
    }
    return BigDecimal.valueOf(amount).multiply(BigDecimal.valueOf(scale())).doubleValue();
  }

  /** The unit as a message writes it: {@code [kg/h]}. */
  @Override
  public String toString() {
    return "[" + (isPlain() ? "1" : unit.symbol()) + "]";
  }
}
