package org.hfg.core.expression;

/** The instant, and the values of variables, at which an expression is evaluated. */
public interface Valuation {
  /** The step of a simulation, whose time is continuous. */
  int NO_STEP = -1;

  /** The clock, in seconds or plain time. */
  double time();

  /**
   * The time at which {@code after} is read. An integrator holds it inside its step, so that a step
   * that ends on a jump sees the value before the jump.
   */
  default double switchTime() {
    return time();
  }

  /** The step of an optimization, from zero. */
  default int step() {
    return NO_STEP;
  }

  /** The value of a variable, in net units. */
  default double value(Variable variable) {
    throw new IllegalStateException(variable.name() + " has no value here");
  }

  /** The value of a statistic of the finished result, in net units. */
  default double statistic(Expression.Statistic statistic) {
    throw new IllegalStateException("There is no result yet");
  }

  /** The optimum of the finished result. */
  default double objective() {
    throw new IllegalStateException("There is no optimum yet");
  }

  /** An instant of a simulation, for expressions with no variable. */
  static Valuation at(double time) {
    return new Instant(NO_STEP, time);
  }

  /** A step of an optimization, for expressions with no variable. */
  static Valuation at(int step, double time) {
    return new Instant(step, time);
  }

  /** A step and its time. */
  record Instant(int step, double time) implements Valuation {}
}
