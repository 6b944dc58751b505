package org.hfg.solver.signal;

import org.hfg.core.expression.Expression;

/**
 * Finds where a signal changes its sign, by bisection that passes over each stretch whose {@link
 * Range} rules a change out.
 */
final class Crossing {
  /**
   * After this many halvings the bounds have proved too loose, and short stretches are judged by
   * their ends.
   */
  private static final int PATIENCE = 2000;

  private final Expression signal;
  private final double shortStretch;
  private double searchedTo = Double.NEGATIVE_INFINITY;
  private double found;
  private int halvings;

  Crossing(Expression signal, double shortStretch) {
    this.signal = signal;
    this.shortStretch = shortStretch;
  }

  /**
   * The first time after {@code from}, up to {@code to}, with another sign, or infinity. Calls go
   * forward in time.
   */
  double next(double from, double to) {
    if (from >= searchedTo) {
      halvings = 0;
      double sign = sign(from);
      found = Double.isNaN(sign) ? Double.POSITIVE_INFINITY : search(from, to, sign);
      searchedTo = Math.min(found, to);
    }
    return found;
  }

  private double sign(double time) {
    return Math.signum(Signals.value(signal, time));
  }

  private double search(double from, double to, double sign) {
    Range range = Range.of(signal, from, to);
    if (Math.signum(range.low()) == sign && Math.signum(range.high()) == sign) {
      return Double.POSITIVE_INFINITY;
    }
    double middle = from + (to - from) / 2;
    if (middle <= from || middle >= to) {
      return sign(to) == sign ? Double.POSITIVE_INFINITY : to;
    }
    if (++halvings > PATIENCE && to - from <= shortStretch && sign(to) == sign) {
      return Double.POSITIVE_INFINITY;
    }
    double early = search(from, middle, sign);
    return early <= to ? early : search(middle, to, sign);
  }
}
