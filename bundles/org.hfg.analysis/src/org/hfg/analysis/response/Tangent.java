package org.hfg.analysis.response;

import java.util.Arrays;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.MathFunction;
import org.hfg.core.expression.Operator;
import org.hfg.core.expression.Valuation;

/** An expression's value and its derivative just after an instant, by forward differentiation. */
record Tangent(double value, double slope) {
  static Tangent of(Expression expression, double time) {
    if (expression instanceof Expression.Binary binary) {
      return of(binary.left(), time).combine(binary.operator(), of(binary.right(), time));
    } else if (expression instanceof Expression.Call call) {
      return of(call.argument(), time).apply(call.function());
    }
    double value = expression.evaluate(Valuation.at(time));
    if (expression instanceof Expression.TimeSeries series) {
      return new Tangent(value, slope(series, time));
    }
    return new Tangent(value, expression instanceof Expression.Time ? 1 : 0);
  }

  private static double slope(Expression.TimeSeries series, double time) {
    double[] times = series.times();
    int found = Arrays.binarySearch(times, time + Expression.After.SAME_TIME * Math.abs(time));
    int next = found >= 0 ? found + 1 : -found - 1;
    return next == 0 || next == times.length
        ? 0
        : (series.values()[next] - series.values()[next - 1]) / (times[next] - times[next - 1]);
  }

  private Tangent combine(Operator operator, Tangent other) {
    double result = operator.apply(value, other.value);
    return new Tangent(
        result,
        switch (operator) {
          case PLUS, MINUS -> operator.apply(slope, other.slope);
          case TIMES -> slope * other.value + value * other.slope;
          case DIVIDE -> (slope - result * other.slope) / other.value;
          case POWER ->
              chain(other.value * StrictMath.pow(value, other.value - 1))
                  + other.chain(result * StrictMath.log(value));
          case MIN, MAX ->
              value == other.value
                  ? operator.apply(slope, other.slope)
                  : result == value ? slope : other.slope;
        });
  }

  private Tangent apply(MathFunction function) {
    double result = function.apply(value);
    return new Tangent(
        result,
        chain(
            switch (function) {
              case NEGATE -> -1;
              case SIN -> StrictMath.cos(value);
              case COS -> -StrictMath.sin(value);
              case TAN -> 1 + result * result;
              case EXP -> result;
              case LOG -> 1 / value;
              case SQRT -> 0.5 / result;
              case ABS -> Math.signum(value == 0 ? slope : value);
              case SIGN -> 0;
            }));
  }

  /**
   * The chain rule, by which a constant stays constant even where the outer derivative is infinite.
   */
  private double chain(double outer) {
    return slope == 0 ? 0 : outer * slope;
  }
}
