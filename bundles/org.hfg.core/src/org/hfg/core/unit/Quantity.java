package org.hfg.core.unit;

/** A value in SI, with the unit in which it is best shown. */
public record Quantity(double si, Unit unit) {
  /** The value in its own unit. */
  public double amount() {
    return si / unit.scale();
  }

  @Override
  public String toString() {
    return unit.show(amount());
  }
}
