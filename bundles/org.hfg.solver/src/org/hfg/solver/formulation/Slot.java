package org.hfg.solver.formulation;

import org.hfg.core.program.Column;
import org.hfg.core.program.Label;
import org.hfg.core.program.Row;

/** A column or a row while it is being built. It is free until a limit narrows it. */
final class Slot {
  /** Bounds this close, relatively, differ only by the rounding of units. */
  private static final double SAME = 1e-12;

  private final Subject subject;
  private final int step;
  private double lower = Double.NEGATIVE_INFINITY;
  private double upper = Double.POSITIVE_INFINITY;
  private Limit lowerLimit;
  private Limit upperLimit;
  private Limit.Stated costSource;
  private double cost;
  private double quadraticCost;
  private boolean integer;

  Slot(Subject subject, int step) {
    this.subject = subject;
    this.step = step;
  }

  void atLeast(double bound, Limit limit) {
    double value = isSame(bound, upper) ? upper : bound + 0.0;
    if (value > lower) {
      lower = value;
      lowerLimit = limit;
    }
  }

  void atMost(double bound, Limit limit) {
    double value = isSame(bound, lower) ? lower : bound + 0.0;
    if (value < upper) {
      upper = value;
      upperLimit = limit;
    }
  }

  void fix(double value, Limit limit) {
    atLeast(value, limit);
    atMost(value, limit);
  }

  void charge(double linear, double quadratic, Limit.Stated source) {
    costSource = source;
    cost += linear;
    quadraticCost += quadratic;
  }

  void makeInteger() {
    integer = true;
  }

  Column column() {
    return new Column(new Label(subject.name(), step), lower, upper, cost, quadraticCost, integer);
  }

  Row row() {
    return new Row(new Label(subject.name(), step), lower, upper);
  }

  Origin origin() {
    return new Origin(subject, lowerLimit, upperLimit, costSource);
  }

  private static boolean isSame(double a, double b) {
    return Double.isFinite(a) && Math.abs(a - b) <= SAME * Math.abs(a);
  }
}
