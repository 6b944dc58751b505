package org.hfg.solver.march;

import java.util.function.DoubleUnaryOperator;

/** Finds where a function, which may jump or overflow, changes sign nearest to zero. */
final class RootSearch {
  private static final int MOST_WIDENINGS = 300;
  private static final int MOST_NARROWINGS = 200;

  private RootSearch() {}

  /**
   * Widens a bracket on both sides, the side of the first trial first, and narrows it to the given
   * width.
   *
   * @return the place of the change, or NaN if there is none or it is a pole
   */
  static double nearest(DoubleUnaryOperator function, double firstTrial, double width) {
    double atZero = function.applyAsDouble(0);
    double[] inner = {0, 0};
    double[] atInner = {atZero, atZero};
    double reach = firstTrial;
    for (int widening = 0; widening < MOST_WIDENINGS && !Double.isNaN(atZero); widening++) {
      for (int side = 0; side < 2; side++) {
        double outer = side == 0 ? reach : -reach;
        double atOuter = function.applyAsDouble(outer);
        if (Math.signum(atOuter) * Math.signum(atInner[side]) <= 0) {
          double root = narrow(function, inner[side], atInner[side], outer, atOuter, width);
          if (!Double.isNaN(root)) {
            return root;
          }
        }
        inner[side] = outer;
        atInner[side] = atOuter;
      }
      reach *= 2.5;
    }
    return Double.NaN;
  }

  /** False position, with a bisection after each round that fails to halve the bracket. */
  private static double narrow(
      DoubleUnaryOperator function,
      double from,
      double atFrom,
      double to,
      double atTo,
      double width) {
    double a = from;
    double b = to;
    double atA = atFrom;
    double atB = atTo;
    boolean bisect = false;
    for (int round = 0; round < MOST_NARROWINGS && atA != 0 && atB != 0; round++) {
      double span = Math.abs(b - a);
      double margin = (width + 2 * Math.ulp(b)) / span;
      if (margin >= 0.5) {
        break;
      }
      double share = atA / (atA - atB);
      double next =
          a
              + (b - a)
                  * (bisect || Double.isNaN(share)
                      ? 0.5
                      : Math.max(margin, Math.min(1 - margin, share)));
      double atNext = function.applyAsDouble(next);
      if (Math.signum(atNext) == Math.signum(atA)) {
        a = next;
        atA = atNext;
      } else {
        b = next;
        atB = atNext;
      }
      bisect = round > 2 && Math.abs(b - a) > span / 2;
    }
    boolean pole =
        Math.min(Math.abs(atA), Math.abs(atB)) > 1e3 * Math.max(Math.abs(atFrom), Math.abs(atTo));
    return pole ? Double.NaN : Math.abs(atA) < Math.abs(atB) ? a : b;
  }
}
