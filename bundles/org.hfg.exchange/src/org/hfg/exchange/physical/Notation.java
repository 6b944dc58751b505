package org.hfg.exchange.physical;

import java.util.Locale;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.MathFunction;
import org.hfg.core.expression.Variable;
import org.hfg.core.output.Cells;

/** Writes an expression in the infix notation of another language, which says what differs. */
abstract class Notation {
  abstract String variable(Variable variable);

  abstract String after(double instant);

  abstract String series(Expression.TimeSeries series);

  abstract String power(String base, Expression exponent);

  String function(MathFunction function) {
    return function.name().toLowerCase(Locale.ROOT);
  }

  /** The expression, in brackets unless it is a single term. */
  final String of(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return number(constant.value());
    } else if (expression instanceof Expression.Time) {
      return "time";
    } else if (expression instanceof Expression.After after) {
      return after(after.instant());
    } else if (expression instanceof Expression.TimeSeries series) {
      return series(series);
    } else if (expression instanceof Expression.Read read) {
      return variable(read.variable());
    } else if (expression instanceof Expression.Call call) {
      return call.function() == MathFunction.NEGATE
          ? "(-" + of(call.argument()) + ")"
          : function(call.function()) + "(" + of(call.argument()) + ")";
    } else if (expression instanceof Expression.Binary binary) {
      return binary(binary);
    }
    throw new IllegalArgumentException("A simulation has no " + expression);
  }

  private String binary(Expression.Binary binary) {
    String left = of(binary.left());
    return switch (binary.operator()) {
      case PLUS -> "(" + left + " + " + of(binary.right()) + ")";
      case MINUS -> "(" + left + " - " + of(binary.right()) + ")";
      case TIMES -> "(" + left + " * " + of(binary.right()) + ")";
      case DIVIDE -> "(" + left + " / " + of(binary.right()) + ")";
      case POWER -> power(left, binary.right());
      case MIN -> "min(" + left + ", " + of(binary.right()) + ")";
      case MAX -> "max(" + left + ", " + of(binary.right()) + ")";
    };
  }

  /**
   * A number as a term; infinity, which only a {@code min} or {@code max} can hold, is very large.
   */
  static String number(double value) {
    String digits = Cells.number(Math.max(-1e300, Math.min(1e300, value)));
    return value < 0 ? "(" + digits + ")" : digits;
  }
}
