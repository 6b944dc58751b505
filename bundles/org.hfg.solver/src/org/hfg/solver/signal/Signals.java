package org.hfg.solver.signal;

import java.util.Arrays;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.MathFunction;
import org.hfg.core.expression.Valuation;

/** Questions about expressions that change with time. */
public final class Signals {
  private Signals() {}

  /** Whether an expression reads no variable, so that time alone sets its value. */
  public static boolean isSignal(Expression expression) {
    return expression.find(Expression.Read.class).isEmpty();
  }

  /**
   * The expression with each {@code after}, and each {@code sign} of a signal, held at its value at
   * a time.
   */
  public static Expression held(Expression expression, double time) {
    if (expression instanceof Expression.Binary binary) {
      return binary.operator().of(held(binary.left(), time), held(binary.right(), time));
    }
    if (expression instanceof Expression.Call call
        && (call.function() != MathFunction.SIGN || !isSignal(call))) {
      return call.function().of(held(call.argument(), time));
    }
    boolean jumps = expression instanceof Expression.After || expression instanceof Expression.Call;
    return jumps ? new Expression.Constant(expression.evaluate(Valuation.at(time))) : expression;
  }

  /**
   * A signal's rate of change, by the chain rule.
   *
   * @param side a time with no kink between it and {@code time}, which says on which side of a kink
   *     to look
   */
  public static double slope(Expression signal, double time, double side) {
    if (signal instanceof Expression.Binary binary) {
      double[] partials = partials(binary, time, side);
      return times(slope(binary.left(), time, side), partials[0])
          + times(slope(binary.right(), time, side), partials[1]);
    }
    if (signal instanceof Expression.Call call) {
      return times(slope(call.argument(), time, side), partial(call, time, side));
    }
    if (signal instanceof Expression.TimeSeries series) {
      double[] times = series.times();
      int found = Arrays.binarySearch(times, side);
      int next = found >= 0 ? found + 1 : -found - 1;
      return next == 0 || next == times.length
          ? 0
          : (series.values()[next] - series.values()[next - 1]) / (times[next] - times[next - 1]);
    }
    return signal instanceof Expression.Time ? 1 : 0;
  }

  /**
   * How far rounding, of the time and of each operation, may move a signal's value (running error
   * analysis).
   */
  public static double roundingError(Expression signal, double time) {
    double inherited;
    if (signal instanceof Expression.Binary binary) {
      double[] partials = partials(binary, time, time);
      inherited =
          times(roundingError(binary.left(), time), Math.abs(partials[0]))
              + times(roundingError(binary.right(), time), Math.abs(partials[1]));
    } else if (signal instanceof Expression.Call call) {
      inherited = times(roundingError(call.argument(), time), Math.abs(partial(call, time, time)));
    } else if (signal instanceof Expression.Constant) {
      return 0;
    } else {
      inherited = Math.abs(slope(signal, time, time)) * Math.ulp(time);
    }
    return Math.ulp(value(signal, time)) + (Double.isFinite(inherited) ? inherited : 0);
  }

  private static double partial(Expression.Call call, double time, double side) {
    double x = value(call.argument(), time);
    return switch (call.function()) {
      case NEGATE -> -1;
      case SIN -> StrictMath.cos(x);
      case COS -> -StrictMath.sin(x);
      case TAN -> 1 / (StrictMath.cos(x) * StrictMath.cos(x));
      case EXP -> StrictMath.exp(x);
      case LOG -> 1 / x;
      case SQRT -> 0.5 / Math.sqrt(x);
      case ABS -> Math.signum(value(call.argument(), side));
      case SIGN -> 0;
    };
  }

  /** The derivatives of an operation by its left and its right operand. */
  private static double[] partials(Expression.Binary binary, double time, double side) {
    double a = value(binary.left(), time);
    double b = value(binary.right(), time);
    return switch (binary.operator()) {
      case PLUS -> new double[] {1, 1};
      case MINUS -> new double[] {1, -1};
      case TIMES -> new double[] {b, a};
      case DIVIDE -> new double[] {1 / b, -a / b / b};
      case POWER ->
          new double[] {b * StrictMath.pow(a, b - 1), StrictMath.pow(a, b) * StrictMath.log(a)};
      case MIN, MAX ->
          value(binary, side) == value(binary.left(), side)
              ? new double[] {1, 0}
              : new double[] {0, 1};
    };
  }

  /** A product that is zero if either factor is, even where the other has no value. */
  private static double times(double first, double second) {
    return first == 0 || second == 0 ? 0 : first * second;
  }

  static double value(Expression signal, double time) {
    return signal.evaluate(Valuation.at(time));
  }
}
