package org.hfg.core.unit;

import org.hfg.core.source.Words;

/**
 * A unit of measure.
 *
 * @param symbol as a model would write it between brackets; empty for a plain number
 * @param scale one of this unit, in SI
 */
public record Unit(String symbol, double scale, Dimension dimension) {
  public static final Unit PLAIN = new Unit("", 1, Dimension.NONE);
  public static final Unit SECOND = new Unit("s", 1, Dimension.TIME);

  public boolean isPlain() {
    return symbol.isEmpty();
  }

  /** An amount of this unit for a reader, such as {@code 4.7 kohm}. */
  public String show(double amount) {
    return isPlain() ? Words.number(amount) : Words.number(amount) + " " + symbol;
  }

  /** A name with this unit, as a column or an axis is headed: {@code top.voltage [V]}. */
  public String label(String name) {
    return isPlain() ? name : name + " [" + symbol + "]";
  }
}
