package org.hfg.core.program;

/** An unknown of a program, with its part of the objective. */
public record Column(
    Label label, double lower, double upper, double cost, double quadraticCost, boolean integer)
    implements Bounded {

  /** A continuous column with a linear cost. */
  public static Column linear(Label label, double lower, double upper, double cost) {
    return new Column(label, lower, upper, cost, 0, false);
  }

  public Column withBounds(double newLower, double newUpper) {
    return new Column(label, newLower, newUpper, cost, quadraticCost, integer);
  }

  public Column withoutCost() {
    return new Column(label, lower, upper, 0, 0, integer);
  }

  /** This column with fractions allowed. */
  public Column relaxed() {
    return new Column(label, lower, upper, cost, quadraticCost, false);
  }

  public double costAt(double value) {
    return (cost + quadraticCost * value) * value;
  }

  /** The derivative of the cost. */
  public double slopeAt(double value) {
    return cost + 2 * quadraticCost * value;
  }
}
