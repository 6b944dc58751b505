package org.hfg.transform.value;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Operator;
import org.hfg.core.expression.Variable;
import org.hfg.core.unit.Dimension;
import org.hfg.core.unit.Quantity;
import org.hfg.transform.unit.CompoundUnit;

/**
 * What an expression comes to.
 *
 * @param expression its value in SI
 * @param unit the unit in which it was written, which gives its dimension
 * @param depth the depth of {@code expression}, which evaluating it recurses to
 * @param size its nodes, each counted as often as it is evaluated
 */
public record Value(
    Expression expression, CompoundUnit unit, Set<Series> series, int depth, long size) {
  public static Value of(Expression leaf, CompoundUnit unit) {
    return new Value(leaf, unit, Set.of(), 1, 1);
  }

  public static Value of(double si, CompoundUnit unit) {
    return of(new Expression.Constant(si), unit);
  }

  /** A value of a variable, or of a statistic of it, which the engine gives in net units. */
  public static Value ofNet(Expression leaf, Variable variable, CompoundUnit unit) {
    return new Value(
        Operator.TIMES.of(
            leaf, new Expression.Constant(variable.scale() * variable.unit().scale())),
        unit,
        Set.of(),
        2,
        3);
  }

  /** The result of an operation on one or two values. */
  static Value derived(Expression expression, CompoundUnit unit, Value left, Value right) {
    Set<Series> series = left.series.isEmpty() ? right.series : left.series;
    if (!series.containsAll(right.series)) {
      series = new LinkedHashSet<>(series);
      series.addAll(right.series);
    }
    return expression instanceof Expression.Constant
        ? new Value(expression, unit, series, 1, 1)
        : new Value(
            expression,
            unit,
            series,
            Math.max(left.depth, right.depth) + 1,
            left.size
                + (left == right && expression instanceof Expression.Call ? 0 : right.size)
                + 1);
  }

  public Dimension dimension() {
    return unit.dimension();
  }

  public boolean isConstant() {
    return expression instanceof Expression.Constant;
  }

  /** The value in SI, which must be constant. */
  public double number() {
    return ((Expression.Constant) expression).value();
  }

  /** Whether it is a plain zero or infinity, which is the same in every unit. */
  public boolean fitsAnyUnit() {
    if (expression instanceof Expression.StepSeries steps) {
      return unit.isPlain() && Arrays.stream(steps.values()).allMatch(value -> value == 0);
    }
    return unit.isPlain() && isConstant() && (number() == 0 || Double.isInfinite(number()));
  }

  public boolean fits(Dimension wanted) {
    return dimension().equals(wanted) || fitsAnyUnit();
  }

  public Optional<Quantity> quantity() {
    return isConstant() ? Optional.of(new Quantity(number(), unit.unit())) : Optional.empty();
  }

  /** Its unit as a message says it after "is". */
  public String describeUnit() {
    return unit.isPlain() ? "a plain number" : "in " + unit;
  }
}
