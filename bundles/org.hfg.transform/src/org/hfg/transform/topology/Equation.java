package org.hfg.transform.topology;

import java.util.Map;
import java.util.TreeMap;

/** A sparse linear equation: a weighted sum of numbered unknowns equals a value. */
final class Equation {
  private static final double ROUNDING = 1e-9;

  private final Map<Integer, Double> terms = new TreeMap<>();
  private double value;

  Map<Integer, Double> terms() {
    return terms;
  }

  double value() {
    return value;
  }

  void add(int unknown, double weight) {
    terms.compute(
        unknown,
        (key, before) -> {
          double after = sum(before == null ? 0 : before, weight);
          return after == 0 ? null : after;
        });
  }

  void addValue(double more) {
    value = sum(value, more);
  }

  /** A sum in which what cancels but for rounding is exactly zero. */
  private static double sum(double a, double b) {
    return Math.abs(a + b) <= ROUNDING * Math.abs(a) ? 0 : a + b;
  }
}
