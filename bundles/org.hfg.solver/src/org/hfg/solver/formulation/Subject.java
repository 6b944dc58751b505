package org.hfg.solver.formulation;

import org.hfg.core.net.Settings;
import org.hfg.core.source.Span;
import org.hfg.core.unit.Unit;

/**
 * What a series of columns or rows measures.
 *
 * @param scale what a value in the program is multiplied by to be in {@code unit}
 * @param element the capability, store, state, transition or point that it belongs to
 */
public record Subject(String name, Unit unit, double scale, Element element) {

  /**
   * Something in the model that has settings.
   *
   * @param owner the resource or the operand net that bears its costs
   */
  public record Element(String name, String owner, Settings settings, Span span) {}

  /** A value in the program as a reader would write it. */
  public String show(double value) {
    return unit.show(value * scale);
  }
}
