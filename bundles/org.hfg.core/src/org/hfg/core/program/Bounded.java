package org.hfg.core.program;

/** A column or a row: a named value between two bounds, either of which may be infinite. */
public sealed interface Bounded permits Column, Row {

  Label label();

  double lower();

  double upper();

  default boolean isFixed() {
    return lower() == upper();
  }

  /** The nearest value that is within the bounds. */
  default double clamp(double value) {
    return Math.max(lower(), Math.min(upper(), value));
  }
}
