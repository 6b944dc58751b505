package org.hfg.transform.setting;

import org.hfg.transform.unit.CompoundUnit;

/**
 * What the settings of an element measure.
 *
 * @param unit the unit of a physical variable, of a stock, or of the amount that a firing handles
 * @param size one net unit, such as a firing, in SI
 */
public record Gauge(Kind kind, CompoundUnit unit, double size) {
  /** The three kinds of variable that settings bound and price. */
  public enum Kind {
    RATE,
    STOCK,
    PHYSICAL
  }

  public static Gauge physical(CompoundUnit unit) {
    return new Gauge(Kind.PHYSICAL, unit, 1);
  }

  public static Gauge stock(CompoundUnit unit) {
    return new Gauge(Kind.STOCK, unit, unit.scale());
  }

  /** A rate of firings, or of the lead operand's flow if that operand has a unit. */
  public static Gauge rate(CompoundUnit lead, double weight) {
    return new Gauge(Kind.RATE, lead, lead.isPlain() ? 1 : weight * lead.scale());
  }
}
