package org.hfg.core.expression;

/** The functions of one number. They are strict, so that every machine computes the same bits. */
public enum MathFunction {
  NEGATE,
  SIN,
  COS,
  TAN,
  EXP,
  LOG,
  SQRT,
  ABS,
  SIGN;

  public double apply(double x) {
    return switch (this) {
      case NEGATE -> -x;
      case SIN -> StrictMath.sin(x);
      case COS -> StrictMath.cos(x);
      case TAN -> StrictMath.tan(x);
      case EXP -> StrictMath.exp(x);
      case LOG -> StrictMath.log(x);
      case SQRT -> Math.sqrt(x);
      case ABS -> Math.abs(x);
      case SIGN -> Math.signum(x);
    };
  }

  /** This function as an expression, folded if the argument is constant. */
  public Expression of(Expression argument) {
    return argument instanceof Expression.Constant constant
        ? new Expression.Constant(apply(constant.value()))
        : new Expression.Call(this, argument);
  }
}
