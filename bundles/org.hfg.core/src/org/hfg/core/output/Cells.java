package org.hfg.core.output;

import java.math.BigDecimal;
import java.math.MathContext;

/** The text of spreadsheet cells: numbers that read back exactly, and names that stay text. */
public final class Cells {
  private static final MathContext TIME_DIGITS = new MathContext(15);

  private Cells() {}

  /** A number with digits enough to read back the same double, in any locale. */
  public static String number(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Double.toString(value);
  }

  /** A multiple of a step without the rounding of the product: 0.3, not 0.30000000000000004. */
  public static String time(double time) {
    return number(new BigDecimal(time, TIME_DIGITS).doubleValue());
  }

  /** A name, behind an apostrophe if a spreadsheet would take it for a formula. */
  public static String text(String name) {
    String start = name.stripLeading();
    boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
    return formula || name.startsWith("\t") || name.startsWith("\r") ? "'" + name : name;
  }
}
