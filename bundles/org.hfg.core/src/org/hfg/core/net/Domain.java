package org.hfg.core.net;

import org.hfg.core.unit.Dimension;
import org.hfg.core.unit.Unit;

/**
 * A physical domain, with the names and SI units of its two variables.
 *
 * @param effortIsAcross whether a bond graph's effort is the across variable (the Eulerian view)
 *     and not the through variable (the Lagrangian view)
 */
public record Domain(
    String name,
    String acrossName,
    Unit acrossUnit,
    String throughName,
    Unit throughUnit,
    boolean effortIsAcross) {
  /** Whether the through variable is itself a power, as heat flow is. */
  public boolean throughIsPower() {
    return throughUnit.dimension().equals(Dimension.POWER);
  }
}
