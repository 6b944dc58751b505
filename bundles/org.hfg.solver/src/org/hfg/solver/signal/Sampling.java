package org.hfg.solver.signal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.MathFunction;
import org.hfg.core.expression.Operator;

/**
 * Tells whether a step is short enough for its samples to see what signals do, so that neither a
 * fast wave nor a narrow smooth pulse can hide between them.
 */
public final class Sampling {
  /** How far a wave may turn within a step. */
  private static final double RADIANS = 2;

  /** How far, in powers of e, a factor may change within a step. */
  private static final double FOLDS = 6;

  /** Beyond this many powers of e from one, a factor has nothing left to hide. */
  private static final double FADED = 40;

  private final List<Expression> waves = new ArrayList<>();
  private final List<Expression> exponents = new ArrayList<>();
  private final List<Power> powers = new ArrayList<>();

  private record Power(Expression base, double exponent) {}

  public Sampling(List<Expression> expressions) {
    expressions.forEach(expression -> expression.find(Expression.class).forEach(this::collect));
  }

  private void collect(Expression node) {
    if (node instanceof Expression.Call call && Signals.isSignal(call)) {
      if (EnumSet.of(MathFunction.SIN, MathFunction.COS, MathFunction.TAN)
          .contains(call.function())) {
        waves.add(call.argument());
      } else if (call.function() == MathFunction.EXP) {
        exponents.add(call.argument());
      }
    } else if (node instanceof Expression.Binary binary && binary.operator() == Operator.DIVIDE) {
      if (!(binary.right() instanceof Expression.Constant) && Signals.isSignal(binary.right())) {
        powers.add(new Power(binary.right(), -1));
      }
    } else if (node instanceof Expression.Binary binary
        && binary.operator() == Operator.POWER
        && Signals.isSignal(binary)) {
      if (!(binary.right() instanceof Expression.Constant exponent)) {
        exponents.add(Operator.TIMES.of(binary.right(), MathFunction.LOG.of(binary.left())));
      } else if (exponent.value() < 0 || exponent.value() > FOLDS) {
        powers.add(new Power(binary.left(), exponent.value()));
      }
    }
  }

  /**
   * Whether a dozen samples between two times, with no break between them, show every signal's
   * shape.
   */
  public boolean resolves(double from, double to) {
    for (Expression phase : waves) {
      if (Range.of(phase, from, to).width() > RADIANS) {
        return false;
      }
    }
    for (Expression exponent : exponents) {
      if (!isGentle(Range.of(exponent, from, to))) {
        return false;
      }
    }
    for (Power power : powers) {
      Range base = Range.of(power.base, from, to).magnitude();
      double atLow = power.exponent * StrictMath.log(base.low());
      double atHigh = power.exponent * StrictMath.log(base.high());
      if (!isGentle(new Range(Math.min(atLow, atHigh), Math.max(atLow, atHigh)))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isGentle(Range logarithm) {
    return logarithm.width() <= FOLDS || logarithm.high() < -FADED || logarithm.low() > FADED;
  }
}
