package org.hfg.solver.signal;

import org.hfg.core.expression.Expression;
import org.hfg.core.expression.MathFunction;
import org.hfg.core.expression.Operator;

/**
 * Bounds on the values of a signal over a stretch of time, by interval arithmetic (Moore, 1966).
 */
record Range(double low, double high) {
  private static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** The bounds between two times, which no {@code after} and no row of a series lies between. */
  static Range of(Expression signal, double from, double to) {
    if (signal instanceof Expression.Binary binary) {
      Range left = of(binary.left(), from, to);
      boolean square = binary.operator() == Operator.TIMES && binary.left().equals(binary.right());
      return square
          ? left.power(new Range(2, 2))
          : left.combine(binary.operator(), of(binary.right(), from, to));
    }
    if (signal instanceof Expression.Call call) {
      return of(call.argument(), from, to).apply(call.function());
    }
    if (signal instanceof Expression.After) {
      double middle = Signals.value(signal, (from + to) / 2);
      return new Range(middle, middle);
    }
    return between(Signals.value(signal, from), Signals.value(signal, to));
  }

  private static Range between(double a, double b) {
    return Double.isNaN(a) || Double.isNaN(b) ? ALL : new Range(Math.min(a, b), Math.max(a, b));
  }

  double width() {
    return high - low;
  }

  /** The bounds of the magnitude. */
  Range magnitude() {
    Range ends = between(Math.abs(low), Math.abs(high));
    return holdsZero() ? new Range(0, ends.high) : ends;
  }

  private boolean holdsZero() {
    return low <= 0 && high >= 0;
  }

  private Range apply(MathFunction function) {
    return switch (function) {
      case ABS -> magnitude();
      case SIN -> wave(function, Math.PI / 2);
      case COS -> wave(function, 0);
      case TAN -> holdsPhase(Math.PI / 2, Math.PI) ? ALL : ends(function);
      case LOG, SQRT -> new Range(Math.max(low, 0), Math.max(high, 0)).ends(function);
      case NEGATE, EXP, SIGN -> ends(function);
    };
  }

  private Range ends(MathFunction function) {
    return between(function.apply(low), function.apply(high));
  }

  private Range wave(MathFunction function, double crest) {
    Range ends = ends(function);
    return new Range(
        holdsPhase(crest + Math.PI, 2 * Math.PI) ? -1 : ends.low,
        holdsPhase(crest, 2 * Math.PI) ? 1 : ends.high);
  }

  private boolean holdsPhase(double phase, double period) {
    return Math.ceil((low - phase) / period) <= Math.floor((high - phase) / period);
  }

  private Range combine(Operator operator, Range other) {
    if (operator == Operator.POWER) {
      return power(other);
    }
    return operator == Operator.DIVIDE && other.holdsZero() ? ALL : corners(operator, other);
  }

  private Range power(Range exponent) {
    boolean odd = exponent.width() == 0 && Math.abs(exponent.low % 2) == 1;
    if (odd && exponent.low < 0 && holdsZero()) {
      return ALL;
    }
    return (odd ? this : magnitude()).corners(Operator.POWER, exponent);
  }

  private Range corners(Operator operator, Range other) {
    Range first = between(operator.apply(low, other.low), operator.apply(low, other.high));
    Range second = between(operator.apply(high, other.low), operator.apply(high, other.high));
    return new Range(Math.min(first.low, second.low), Math.max(first.high, second.high));
  }
}
