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
      return slope(binary, time, side);
    }
    if (signal instanceof Expression.Call call) {
      return slope(call, time, side);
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

  private static double slope(Expression.Call call, double time, double side) {
    double inner = slope(call.argument(), time, side);
    double x = value(call.argument(), time);
    return times(
        inner,
        switch (call.function()) {
          case NEGATE -> -1;
          case SIN -> StrictMath.cos(x);
          case COS -> -StrictMath.sin(x);
          case TAN -> 1 / (StrictMath.cos(x) * StrictMath.cos(x));
          case EXP -> StrictMath.exp(x);
          case LOG -> 1 / x;
          case SQRT -> 0.5 / Math.sqrt(x);
          case ABS -> Math.signum(value(call.argument(), side));
          case SIGN -> 0;
        });
  }

  private static double slope(Expression.Binary binary, double time, double side) {
    double left = slope(binary.left(), time, side);
    double right = slope(binary.right(), time, side);
    double a = value(binary.left(), time);
    double b = value(binary.right(), time);
    return switch (binary.operator()) {
      case PLUS -> left + right;
      case MINUS -> left - right;
      case TIMES -> times(b, left) + times(a, right);
      case DIVIDE -> (left - times(right, a / b)) / b;
      case POWER ->
          times(left, b * StrictMath.pow(a, b - 1))
              + times(right, StrictMath.pow(a, b) * StrictMath.log(a));
      case MIN -> value(binary.left(), side) <= value(binary.right(), side) ? left : right;
      case MAX -> value(binary.left(), side) >= value(binary.right(), side) ? left : right;
    };
  }

  /** A product that is zero if its first factor is, even where the second has no value. */
  private static double times(double first, double second) {
    return first == 0 ? 0 : first * second;
  }

  static double value(Expression signal, double time) {
    return signal.evaluate(Valuation.at(time));
  }
}
