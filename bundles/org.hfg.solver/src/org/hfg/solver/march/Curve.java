package org.hfg.solver.march;

import java.util.OptionalDouble;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.MathFunction;
import org.hfg.core.expression.Operator;
import org.hfg.core.expression.Valuation;
import org.hfg.core.expression.Variable;
import org.hfg.core.physics.Part;

/**
 * A curved law g(v, f, t) = 0, as a curve in the plane of its part's two variables.
 *
 * <p>A root of a negative number is continued as an odd function, so that a search may stray there;
 * {@link #strayedAt} tells whether accepted values did.
 */
final class Curve {
  private static final double STRAY = 1e-3;

  final Part part;
  private Expression residual;
  private Valuation clock = Valuation.at(0);
  private double peakAcross;
  private double peakThrough;
  private double leastRadicand;
  private double peakRadicand;
  private double worstRadicand;
  private double strayTime;

  Curve(Part part) {
    this.part = part;
  }

  void follow(Expression law) {
    residual = law;
  }

  void setTime(double time) {
    clock = Valuation.at(time);
  }

  double value(double v, double f) {
    return value(residual, v, f);
  }

  private double value(Expression node, double v, double f) {
    if (node instanceof Expression.Binary binary) {
      double left = value(binary.left(), v, f);
      double right = value(binary.right(), v, f);
      boolean root = binary.operator() == Operator.POWER && right != Math.rint(right);
      return root
          ? Math.copySign(StrictMath.pow(radicand(left), right), left)
          : binary.operator().apply(left, right);
    }
    if (node instanceof Expression.Call call) {
      double x = value(call.argument(), v, f);
      if (call.function() == MathFunction.SQRT) {
        return Math.copySign(Math.sqrt(radicand(x)), x);
      }
      return call.function().apply(call.function() == MathFunction.LOG ? Math.max(x, 0) : x);
    }
    if (node instanceof Expression.Read read) {
      return read.variable().kind() == Variable.Kind.THROUGH ? f : v;
    }
    return node.evaluate(clock);
  }

  private double radicand(double x) {
    leastRadicand = Math.min(leastRadicand, x);
    return Math.abs(x);
  }

  /**
   * The size against which an error in v is judged, given the sizes of the potentials and of the
   * flow.
   */
  double acrossScale(double potentials, double flow) {
    return potentials + 1e-3 * peakAcross + 1e-11 * flow + 1e-60;
  }

  /** The size against which an error in f is judged. */
  double throughScale(double potentials, double flow) {
    return flow + 1e-3 * peakThrough + 1e-11 * potentials + 1e-60;
  }

  /** Notes a point of the solution. */
  void accept(double time, double v, double f) {
    peakAcross = Math.max(peakAcross, Math.abs(v));
    peakThrough = Math.max(peakThrough, Math.abs(f));
    setTime(time);
    leastRadicand = Double.POSITIVE_INFINITY;
    value(v, f);
    if (leastRadicand < Double.POSITIVE_INFINITY) {
      strayTime = strayedAt().isPresent() ? strayTime : time;
      peakRadicand = Math.max(peakRadicand, leastRadicand);
      worstRadicand = Math.min(worstRadicand, leastRadicand);
    }
  }

  /**
   * When the solution first needed the root of a number that is negative by more than a method's
   * error.
   */
  OptionalDouble strayedAt() {
    return worstRadicand < -STRAY * peakRadicand - 1e-12
        ? OptionalDouble.of(strayTime)
        : OptionalDouble.empty();
  }
}
