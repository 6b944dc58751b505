package org.hfg.transform.setting;

import java.util.List;
import java.util.Map;
import org.hfg.core.expression.Valuation;
import org.hfg.core.net.Setting;
import org.hfg.core.net.Settings;
import org.hfg.core.source.Words;
import org.hfg.transform.problem.Mistake;

/** Finds settings of one element that no solution could satisfy together. */
record BoundChecks(Map<Setting, Given> given, Settings settings, String owner, Horizon horizon) {
  private static final double ROUNDING = 1e-12;
  private static final Valuation START = Valuation.at(0, 0);

  void check(Gauge.Kind kind) {
    ordered(Setting.MIN, Setting.MAX);
    if (kind == Gauge.Kind.RATE) {
      ordered(Setting.MIN, Setting.RATE);
      ordered(Setting.RATE, Setting.MAX);
      ordered(Setting.MIN_FINISH, Setting.MAX_FINISH);
      ordered(Setting.MIN_ACTIVE, Setting.MAX_ACTIVE);
      aboveDefault(
          Setting.MIN_ACTIVE, Setting.MAX_ACTIVE, Setting.INITIAL_ACTIVE, Setting.FINAL_ACTIVE);
    } else if (kind == Gauge.Kind.STOCK) {
      ends();
    }
    if (kind != Gauge.Kind.PHYSICAL) {
      aboveDefault(Setting.MIN, Setting.MAX, Setting.RATE, Setting.INITIAL, Setting.FINAL);
    }
  }

  private static boolean isAbove(double low, double high) {
    return low > high && low - high > ROUNDING * Math.min(Math.abs(low), Math.abs(high));
  }

  private void ordered(Setting lower, Setting upper) {
    Given low = given.get(lower);
    Given high = given.get(upper);
    if (low == null || high == null) {
      return;
    } else if (low.isConstant() && high.isConstant()) {
      compare(low, high, START, "");
      return;
    }
    for (Horizon.Grid grid : horizon.optimizations()) {
      for (int k = 0; k < grid.steps(); k++) {
        compare(low, high, grid.at(k), " in step " + k);
      }
    }
  }

  private void compare(Given low, Given high, Valuation at, String when) {
    if (isAbove(low.net().evaluate(at), high.net().evaluate(at))) {
      boolean blameHigh = low.word().startsWith("min") && !high.word().startsWith("max");
      throw Mistake.at(
          "contradicting-bounds",
          (blameHigh ? high : low).span(),
          "For "
              + owner
              + ", "
              + (blameHigh
                  ? high.describe(at) + " is below " + low.describe(at)
                  : low.describe(at) + " is above " + high.describe(at))
              + when
              + ".");
    }
  }

  /** Without a stated lower bound, zero is one. */
  private void aboveDefault(Setting lower, Setting... others) {
    for (Setting other : others) {
      if (given.containsKey(other) && !given.containsKey(lower)) {
        horizon.require(
            given.get(other).reading(),
            number -> number >= 0,
            "contradicting-bounds",
            "cannot be negative unless " + Words.quote(lower.word()) + " is");
      }
    }
  }

  /** A series of bounds holds for the levels after each step, and so not for the initial one. */
  private void ends() {
    for (Setting bound : List.of(Setting.MIN, Setting.MAX)) {
      Given limit = given.get(bound);
      if (limit != null && limit.isConstant()) {
        within(Setting.INITIAL, bound, START);
        within(Setting.FINAL, bound, START);
        emptyStart(bound, limit);
      } else if (limit != null) {
        horizon
            .optimizations()
            .forEach(grid -> within(Setting.FINAL, bound, grid.at(grid.steps() - 1)));
      }
    }
    Given first = given.get(Setting.INITIAL);
    Given last = given.get(Setting.FINAL);
    if (settings.isOn(Setting.CYCLIC) && first != null && last != null) {
      double from = first.net().evaluate(START);
      double to = last.net().evaluate(START);
      if (isAbove(from, to) || isAbove(to, from)) {
        throw Mistake.at(
            "contradicting-bounds",
            last.span(),
            "For "
                + owner
                + ", "
                + last.describe(START)
                + " differs from "
                + first.describe(START)
                + ", although it is 'cyclic'.");
      }
    }
  }

  private void within(Setting end, Setting bound, Valuation at) {
    if (given.containsKey(end)) {
      compare(
          given.get(bound == Setting.MIN ? bound : end),
          given.get(bound == Setting.MIN ? end : bound),
          at,
          "");
    }
  }

  private void emptyStart(Setting bound, Given limit) {
    boolean startsEmpty =
        !settings.has(Setting.INITIAL)
            && !settings.isFree(Setting.INITIAL)
            && !settings.isOn(Setting.CYCLIC);
    if (startsEmpty
        && Math.signum(limit.net().evaluate(START)) == (bound == Setting.MIN ? 1 : -1)) {
      throw Mistake.at(
          "contradicting-bounds",
          limit.span(),
          "With no 'initial', "
              + owner
              + " starts at 0, which breaks its "
              + limit.describe(START)
              + ". Set 'initial' to a level, or to 'free'.");
    }
  }
}
