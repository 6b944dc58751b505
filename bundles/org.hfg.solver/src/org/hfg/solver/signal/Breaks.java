package org.hfg.solver.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.MathFunction;
import org.hfg.core.expression.Operator;

/**
 * The times at which signals jump or kink: each {@code after}, each row of a series, and each turn
 * of {@code sign}, {@code abs}, {@code min} and {@code max}.
 */
public final class Breaks {
  /** Times this close, relatively, are one. */
  public static final double SAME_TIME = 4 * Expression.After.SAME_TIME;

  private final TreeMap<Double, Boolean> known = new TreeMap<>();
  private final List<Turn> turns = new ArrayList<>();
  private final double step;
  private final double horizon;

  /** A time at which a signal jumps, or only its slope does. */
  public record Break(double time, boolean jumps) {}

  private record Turn(Crossing crossing, boolean jumps) {}

  /**
   * The breaks of the signals within expressions, for rows a step apart, up to a horizon that
   * counts as the last break.
   */
  public Breaks(List<Expression> expressions, double step, double horizon) {
    this.step = step;
    this.horizon = horizon;
    known.put(horizon, false);
    expressions.forEach(expression -> expression.find(Expression.class).forEach(this::collect));
  }

  private void collect(Expression node) {
    if (node instanceof Expression.After after) {
      known.put(after.instant(), true);
    } else if (node instanceof Expression.TimeSeries series) {
      Arrays.stream(series.times()).forEach(time -> known.putIfAbsent(time, false));
    } else if (node instanceof Expression.Call call
        && (call.function() == MathFunction.SIGN || call.function() == MathFunction.ABS)) {
      watch(call.argument(), call.function() == MathFunction.SIGN);
    } else if (node instanceof Expression.Binary binary
        && (binary.operator() == Operator.MIN || binary.operator() == Operator.MAX)) {
      watch(Operator.MINUS.of(binary.left(), binary.right()), false);
    }
  }

  private void watch(Expression argument, boolean jumps) {
    if (Signals.isSignal(argument)) {
      turns.add(new Turn(new Crossing(argument, step / 4), jumps));
    }
  }

  /**
   * The first break after a time before the horizon, moved onto a row if it is as good as there.
   * Calls go forward in time.
   */
  public Break after(double time) {
    double listed = Math.min(horizon, known.higherKey(time * (1 + SAME_TIME)));
    double from = time + SAME_TIME * Math.max(time, step);
    double to = listed * (1 - SAME_TIME);
    double first = listed;
    double firstJump = known.get(listed) ? listed : Double.POSITIVE_INFINITY;
    for (Turn turn : from < to ? turns : List.<Turn>of()) {
      double crossing = turn.crossing.next(from, to);
      first = Math.min(first, crossing);
      firstJump = turn.jumps ? Math.min(firstJump, crossing) : firstJump;
    }
    double row = Math.rint(first / step) * step;
    boolean onRow = row > time && Math.abs(row - first) <= SAME_TIME * first;
    return new Break(onRow ? row : first, firstJump <= first * (1 + SAME_TIME));
  }
}
