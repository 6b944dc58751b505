package org.hfg.core.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * An expression whose units have been checked and whose parameters have been replaced by values.
 */
public sealed interface Expression {
  Expression ZERO = new Constant(0);
  Expression ONE = new Constant(1);

  double evaluate(Valuation at);

  default List<Expression> operands() {
    return List.of();
  }

  /** Every node of the given type in this expression, from left to right. */
  default <T extends Expression> List<T> find(Class<T> type) {
    List<T> found = new ArrayList<>();
    Deque<Expression> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Expression node = open.pop();
      if (type.isInstance(node)) {
        found.add(type.cast(node));
      }
      List<Expression> operands = node.operands();
      for (int i = operands.size() - 1; i >= 0; i--) {
        open.push(operands.get(i));
      }
    }
    return found;
  }

  /**
   * A number. {@link Operator#of} and {@link MathFunction#of} fold whatever is constant into one.
   */
  record Constant(double value) implements Expression {
    @Override
    public double evaluate(Valuation at) {
      return value;
    }
  }

  /** The clock. */
  record Time() implements Expression {
    @Override
    public double evaluate(Valuation at) {
      return at.time();
    }
  }

  /** Zero before an instant, and one from it on. */
  record After(double instant) implements Expression {
    /** Times this close, relatively, are the same: 3 × 0.3 falls short of 0.9 in doubles. */
    public static final double SAME_TIME = 1e-14;

    @Override
    public double evaluate(Valuation at) {
      return at.switchTime() >= instant - SAME_TIME * Math.abs(instant) ? 1 : 0;
    }
  }

  /** One value for each step of an optimization. */
  record StepSeries(double[] values) implements Expression {
    @Override
    public double evaluate(Valuation at) {
      return values[at.step()];
    }
  }

  /**
   * Values at rising times. A simulation interpolates linearly and holds the ends; an optimization
   * takes one value for each step, as from a {@link StepSeries}.
   */
  record TimeSeries(double[] times, double[] values) implements Expression {
    @Override
    public double evaluate(Valuation at) {
      if (at.step() != Valuation.NO_STEP) {
        return values[at.step()];
      }
      int found = Arrays.binarySearch(times, at.time());
      int next = -found - 1;
      if (found >= 0 || next == 0 || next == times.length) {
        return values[found >= 0 ? found : Math.max(0, next - 1)];
      }
      double share = (at.time() - times[next - 1]) / (times[next] - times[next - 1]);
      return values[next - 1] + share * (values[next] - values[next - 1]);
    }
  }

  /** The value of a variable, in net units. */
  record Read(Variable variable) implements Expression {
    @Override
    public double evaluate(Valuation at) {
      return at.value(variable);
    }
  }

  /**
   * One number drawn from a whole column, in net units. Only requirements hold these.
   *
   * @param instant the time for {@link Measure#AT}, and otherwise zero
   */
  record Statistic(Measure measure, Variable variable, double instant) implements Expression {
    @Override
    public double evaluate(Valuation at) {
      return at.statistic(this);
    }
  }

  /** The optimum. Only requirements hold this. */
  record Objective() implements Expression {
    @Override
    public double evaluate(Valuation at) {
      return at.objective();
    }
  }

  /** An operator between two expressions. */
  record Binary(Operator operator, Expression left, Expression right) implements Expression {
    @Override
    public double evaluate(Valuation at) {
      return operator.apply(left.evaluate(at), right.evaluate(at));
    }

    @Override
    public List<Expression> operands() {
      return List.of(left, right);
    }
  }

  /** A function of one expression. */
  record Call(MathFunction function, Expression argument) implements Expression {
    @Override
    public double evaluate(Valuation at) {
      return function.apply(argument.evaluate(at));
    }

    @Override
    public List<Expression> operands() {
      return List.of(argument);
    }
  }
}
