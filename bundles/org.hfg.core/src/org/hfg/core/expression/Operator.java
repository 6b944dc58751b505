package org.hfg.core.expression;

/** The operations on two numbers. */
public enum Operator {
  PLUS,
  MINUS,
  TIMES,
  DIVIDE,
  POWER,
  MIN,
  MAX;

  public double apply(double left, double right) {
    return switch (this) {
      case PLUS -> left + right;
      case MINUS -> left - right;
      case TIMES -> left * right;
      case DIVIDE -> left / right;
      case POWER -> StrictMath.pow(left, right);
      case MIN -> Math.min(left, right);
      case MAX -> Math.max(left, right);
    };
  }

  /** This operation as an expression, with constants folded and neutral operands dropped. */
  public Expression of(Expression left, Expression right) {
    if (left instanceof Expression.Constant a && right instanceof Expression.Constant b) {
      return new Expression.Constant(apply(a.value(), b.value()));
    }
    if (isNeutralOnTheRight(right)) {
      return left;
    }
    if (is(left, 0) && this == PLUS || is(left, 1) && this == TIMES) {
      return right;
    }
    if (this == TIMES && (is(left, 0) || is(right, 0)) || this == DIVIDE && is(left, 0)) {
      return Expression.ZERO;
    }
    return new Expression.Binary(this, left, right);
  }

  private boolean isNeutralOnTheRight(Expression operand) {
    return is(operand, 0) && (this == PLUS || this == MINUS)
        || is(operand, 1) && (this == TIMES || this == DIVIDE || this == POWER);
  }

  private static boolean is(Expression expression, double value) {
    return expression instanceof Expression.Constant constant && constant.value() == value;
  }
}
