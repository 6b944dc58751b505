package org.hfg.analysis.lineargraph;

import org.hfg.core.source.Words;

/** Writes a weighted sum of names for a reader, such as {@code 2 * a - b}. */
public final class Sum {
  private final StringBuilder text = new StringBuilder();

  /** Adds a term, unless its weight is zero, and returns this sum. */
  public Sum plus(double weight, String name) {
    if (weight != 0) {
      if (text.isEmpty()) {
        text.append(weight < 0 ? "-" : "");
      } else {
        text.append(weight < 0 ? " - " : " + ");
      }
      String size = Words.number(Math.abs(weight));
      text.append(size.equals("1") ? name : size + " * " + name);
    }
    return this;
  }

  /** The derivative of a named variable with respect to time. */
  public static String rate(String name) {
    return "d(" + name + ")/dt";
  }

  @Override
  public String toString() {
    return text.isEmpty() ? "0" : text.toString();
  }
}
