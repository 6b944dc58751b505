package org.hfg.core.expression;

import org.hfg.core.unit.Unit;

/**
 * A variable of the HFNMCF, named as its result column is.
 *
 * <p>The engine works in net units: SI for physical variables, the operand's own unit for a stock,
 * firings for {@code ACTIVE}, firings per second (or per plain time) for a rate, and the
 * objective's unit per net unit of stock for a price. Expressions and settings are in net units.
 *
 * @param index the index of the element that {@code kind} names
 * @param unit the unit in which results show it
 * @param scale what a net value is multiplied by to be in {@code unit}
 */
public record Variable(String name, Kind kind, int index, Unit unit, double scale) {
  /** What a variable measures, and of which kind of element. */
  public enum Kind {
    /** The across variable y of a physical place, measured from the ground. */
    POTENTIAL,
    /** The through variable of a branch. */
    THROUGH,
    /** The across variable of a branch: the potential at its origin less that at its end. */
    ACROSS,
    /** The rate U⁻ at which a capability starts. */
    START,
    /** The rate U⁺ at which a capability finishes. */
    FINISH,
    /** The firings Q_E of a capability that are in progress after a step. */
    ACTIVE,
    /** The marking Q_B of a place after a step. */
    STOCK,
    /** The shadow price of a place's balance. */
    PRICE,
    /** The rate at which a transition of an operand net starts. */
    TRANSITION_START,
    /** The rate at which a transition of an operand net finishes. */
    TRANSITION_FINISH,
    /** The firings of a transition of an operand net that are in progress after a step. */
    TRANSITION_ACTIVE,
    /** The marking of a state of an operand net after a step. */
    STATE_STOCK,
    /** The shadow price of a state's balance. */
    STATE_PRICE
  }

  /** A net value in this variable's unit. */
  public double shown(double netValue) {
    return netValue * scale;
  }

  /** The heading of its column, such as {@code top.voltage [V]}. */
  public String label() {
    return unit.label(name);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Variable that && kind == that.kind && index == that.index;
  }

  @Override
  public int hashCode() {
    return index * 31 + kind.ordinal();
  }
}
