package org.hfg.transform.value;

import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.MathFunction;
import org.hfg.core.expression.Operator;
import org.hfg.core.source.Words;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.problem.Trace;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.unit.UnitNames;

/** Operators and functions on values, with the rules for their dimensions. */
public final class Arithmetic {
  /** Bounds on an expression that changes with time, once parameters are written out in it. */
  private static final int MOST_DEPTH = 1000;

  private static final long MOST_SIZE = 2_000_000;

  private final Trace trace;

  public Arithmetic(Trace trace) {
    this.trace = trace;
  }

  /** The unit of two values that must agree, or a mistake whose message begins with the subject. */
  public CompoundUnit common(Value left, Value right, String subject, EObject at) {
    if (!left.fits(right.dimension()) && !right.fits(left.dimension())) {
      throw Mistake.at(
          "wrong-unit",
          trace.of(at),
          subject
              + " must have the same dimension, but the first is "
              + left.describeUnit()
              + " and the second is "
              + right.describeUnit()
              + ".");
    }
    return left.unit().isPlain() || right.unit().isCelsius() ? right.unit() : left.unit();
  }

  /** Two values under an operator; a mistake is reported at the given expression. */
  public Value apply(Operator operator, Value left, Value right, EObject at) {
    CompoundUnit unit =
        switch (operator) {
          case PLUS, MINUS -> common(left, right, "The terms of a sum", at);
          case MIN, MAX -> common(left, right, "Values that are compared", at);
          case TIMES -> UnitNames.product(left.unit(), right.unit());
          case DIVIDE -> UnitNames.quotient(left.unit(), right.unit());
          case POWER -> raised(left, right, at);
        };
    if (operator == Operator.DIVIDE && right.isConstant() && right.number() == 0) {
      throw Mistake.at("not-finite", trace.of(at), "This divides by zero.");
    }
    return checked(
        Value.derived(operator.of(left.expression(), right.expression()), unit, left, right),
        isInfinite(left) || isInfinite(right),
        at);
  }

  private CompoundUnit raised(Value base, Value exponent, EObject at) {
    requirePlain(exponent, "An exponent", at);
    if (base.dimension().isNone()) {
      return CompoundUnit.PLAIN;
    } else if (!exponent.isConstant() || !Double.isFinite(exponent.number())) {
      throw Mistake.at(
          "wrong-unit",
          trace.of(at),
          "A value in " + base.unit() + " can only be raised to a constant, finite power.");
    }
    return base.unit().power(exponent.number());
  }

  Value apply(MathFunction function, Value argument, EObject at) {
    CompoundUnit unit =
        switch (function) {
          case NEGATE, ABS -> argument.unit();
          case SQRT -> UnitNames.tidy(argument.unit().power(0.5));
          case SIGN -> CompoundUnit.PLAIN;
          case SIN, COS, TAN, EXP, LOG ->
              requirePlain(
                  argument,
                  "The argument of " + Words.quote(function.name().toLowerCase(Locale.ROOT)),
                  at);
        };
    return checked(
        Value.derived(function.of(argument.expression()), unit, argument, argument),
        isInfinite(argument),
        at);
  }

  /** A value with the unit that is written after it. */
  Value withUnit(Value value, CompoundUnit unit, EObject at) {
    if (!value.dimension().isNone()) {
      throw Mistake.at(
          "wrong-unit",
          trace.of(at),
          "This value is already in "
              + value.unit()
              + ", so it cannot take the unit "
              + unit
              + " as well.");
    }
    Value scale = Value.of(unit.scale(), unit);
    Expression scaled =
        value.isConstant()
            ? new Expression.Constant(unit.toSi(value.number()))
            : Operator.TIMES.of(value.expression(), scale.expression());
    return checked(Value.derived(scaled, unit, value, scale), isInfinite(value), at);
  }

  private CompoundUnit requirePlain(Value value, String subject, EObject at) {
    if (!value.dimension().isNone()) {
      throw Mistake.at(
          "wrong-unit",
          trace.of(at),
          subject + " must have no dimension, but it is " + value.describeUnit() + ".");
    }
    return CompoundUnit.PLAIN;
  }

  private static boolean isInfinite(Value value) {
    return value.isConstant() && Double.isInfinite(value.number());
  }

  private Value checked(Value result, boolean mayBeInfinite, EObject at) {
    if (result.isConstant()
        && (Double.isNaN(result.number()) || isInfinite(result) && !mayBeInfinite)) {
      throw Mistake.at("not-finite", trace.of(at), "This expression has no finite value.");
    } else if (!Double.isFinite(result.unit().scale()) || result.unit().scale() == 0) {
      throw Mistake.at(
          "not-finite",
          trace.of(at),
          "The unit of this expression is too large or too small to compute with.");
    } else if (result.depth() > MOST_DEPTH || result.size() > MOST_SIZE) {
      throw Mistake.at(
          "expression-too-large",
          trace.of(at),
          "With its parameters written out, this expression passes the limit of "
              + (result.depth() > MOST_DEPTH
                  ? Words.count(MOST_DEPTH, "level")
                  : Words.count(MOST_SIZE, "operation"))
              + ".");
    }
    return result;
  }
}
