package org.hfg.transform.unit;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.hfg.core.unit.Dimension;

/** Chooses the names under which an engineer would look for a derived unit. */
public final class UnitNames {
  private static final Map<Dimension, CompoundUnit> COMMON = new HashMap<>();
  private static final CompoundUnit JOULE = known("J");
  private static final CompoundUnit CELSIUS = known(UnitTable.CELSIUS);

  static {
    for (String symbol : "s m kg A K V ohm F H W N Pa C m^3 J/K kg*m^2".split(" ")) {
      COMMON.put(known(symbol).dimension(), known(symbol));
    }
  }

  private UnitNames() {}

  /** A unit that the table is known to hold. */
  public static CompoundUnit known(String symbol) {
    try {
      return UnitParser.parse(symbol, Set.of());
    } catch (UnitException failure) {
      throw new IllegalArgumentException(symbol, failure);
    }
  }

  /**
   * A product under its usual name, such as [F] for [A*s/V], if it has one. Its scale may differ.
   */
  public static CompoundUnit tidy(CompoundUnit product) {
    if (product.factors().size() < 2) {
      return product;
    }
    if (product.dimension().equals(CELSIUS.dimension())
        && product.factors().contains(CELSIUS.unit())) {
      return CELSIUS;
    }
    return product.dimension().isNone()
        ? CompoundUnit.PLAIN
        : COMMON.getOrDefault(product.dimension(), product);
  }

  /** The unit in which to show a product. A factor such as [%] leaves the other's unit as it is. */
  public static CompoundUnit product(CompoundUnit left, CompoundUnit right) {
    if (left.isPlain() || right.isPlain()) {
      return left.times(right);
    } else if (left.dimension().isNone() != right.dimension().isNone()) {
      return left.dimension().isNone() ? right : left;
    }
    return tidy(left.times(right));
  }

  /** The unit in which to show a quotient, such as [kW] for [kWh] over [h]. */
  public static CompoundUnit quotient(CompoundUnit left, CompoundUnit right) {
    return right.dimension().equals(Dimension.TIME) && !left.isPlain()
        ? tidy(flow(left, right))
        : product(left, right.power(-1));
  }

  /** The same dimension at a scale of one: the unit itself if it is such a unit. */
  public static CompoundUnit coherent(CompoundUnit unit) {
    return unit.scale() == 1 ? unit : coherent(unit.dimension());
  }

  /** The SI unit of a dimension. */
  public static CompoundUnit coherent(Dimension dimension) {
    CompoundUnit product = CompoundUnit.PLAIN;
    for (Map.Entry<String, Double> base : dimension.exponents().entrySet()) {
      product =
          product.times(
              CompoundUnit.of(UnitTable.find(base.getKey(), Set.of(base.getKey())).orElseThrow())
                  .power(base.getValue()));
    }
    return dimension.equals(JOULE.dimension()) ? JOULE : tidy(product);
  }

  /** The unit of an amount's flow: [kW] for [kWh] and [kJ], and otherwise as in [kg/h]. */
  public static CompoundUnit flow(CompoundUnit amount, CompoundUnit time) {
    String symbol = amount.unit().symbol();
    boolean isEnergy = amount.dimension().equals(JOULE.dimension()) && symbol.matches("\\w?(Wh|J)");
    return isEnergy && !time.isPlain()
        ? known(symbol.replaceFirst("(Wh|J)$", "W"))
        : amount.over(time);
  }

  /** The unit of what a flow amounts to over time: [kWh] for [kW], and [kg] for [kg/h]. */
  public static CompoundUnit amount(CompoundUnit flow, CompoundUnit time) {
    if (time.isPlain()) {
      return flow;
    } else if (flow.dimension().equals(Dimension.POWER) && flow.unit().symbol().matches("\\w?W")) {
      return known(flow.unit().symbol().replaceFirst("W$", time.scale() > 1 ? "Wh" : "J"));
    }
    return tidy(
        flow.times(
            flow.factors().stream()
                .filter(factor -> factor.dimension().equals(Dimension.TIME))
                .findFirst()
                .map(CompoundUnit::of)
                .orElse(time)));
  }
}
