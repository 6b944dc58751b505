package org.hfg.exchange.toolbox;

import java.util.Optional;
import org.hfg.core.net.Setting;
import org.hfg.model.Configurable;

/**
 * The data of a process or of an operand net's transition.
 *
 * @param duration in steps, and zero where durations do not count
 * @param active the firings in progress, if they have a bearing on the optimum
 * @param fixed the values that its starts are held at
 * @param rise the most that its starts may rise from a step to the next; {@code fall} likewise
 */
record Firing(
    Timing timing,
    int duration,
    Decision start,
    Decision finish,
    Optional<Decision> active,
    Optional<Series> fixed,
    double rise,
    double fall) {
  /** How the finishes of a whole net follow from its starts. */
  enum Timing {
    /** Outputs arrive in the step of the start, and the toolbox's finishes are tied to nothing. */
    INSTANT,
    /** Each finish follows its start by the duration. */
    DELAYED,
    /** The solver chooses the finishes. */
    FREE
  }

  boolean isForward() {
    return start.low().first() >= 0;
  }

  /** Whether its finishes have a bound or a cost that its starts do not bring along. */
  boolean limitsFinishes() {
    return finish.isPriced() || raisesFinishes() || capsFinishes();
  }

  private boolean raisesFinishes() {
    return finish.low().first() > Math.min(0, start.low().first());
  }

  private boolean capsFinishes() {
    return finish.high().first() < Math.max(0, start.high().first());
  }

  /** Writes all settings but the duration. */
  void write(Configurable owner, Clock clock) {
    fixed.ifPresent(values -> values.write(owner, Setting.RATE));
    start.low().write(owner, Setting.MIN, 0);
    start.high().write(owner, Setting.MAX, Decision.INF);
    if (start.whole()) {
      Build.set(owner, Setting.INTEGER, "true");
    }
    start.writeFlowCosts(owner, Setting.COST, Setting.QUADRATIC_COST, clock.step());
    Series.of(rise / clock.step()).write(owner, Setting.RAMP_UP, Decision.INF);
    Series.of(fall / clock.step()).write(owner, Setting.RAMP_DOWN, Decision.INF);
    if (timing != Timing.INSTANT) {
      writeFinishes(owner, clock);
      writeActive(owner, clock);
    }
  }

  void writeDuration(Configurable owner, Clock clock) {
    if (timing == Timing.FREE) {
      Build.set(owner, Setting.DURATION, "free");
    } else if (duration > 0) {
      Build.set(owner, Setting.DURATION, duration * clock.step());
    }
  }

  private void writeFinishes(Configurable owner, Clock clock) {
    if (timing == Timing.FREE ? !finish.low().is(0) : raisesFinishes()) {
      finish.low().write(owner, Setting.MIN_FINISH);
    }
    if (timing == Timing.FREE || capsFinishes()) {
      finish.high().write(owner, Setting.MAX_FINISH, Decision.INF);
    }
    finish.writeFlowCosts(owner, Setting.FINISH_COST, Setting.FINISH_QUADRATIC_COST, clock.step());
  }

  /** What is in progress at the toolbox's first marking never finishes. */
  private void writeActive(Configurable owner, Clock clock) {
    if (active.isEmpty()) {
      if (timing == Timing.FREE) {
        Build.set(owner, Setting.MIN_ACTIVE, -Decision.INF);
      }
      return;
    }
    Decision stock = active.get();
    stock.writeEnds(owner, Setting.INITIAL_ACTIVE, Setting.FINAL_ACTIVE);
    if (timing == Timing.DELAYED && stock.first().orElse(1) != 0) {
      Build.set(owner, Setting.INITIAL_REMAINING, Decision.INF);
    }
    if (!stock.low().is(0) || !isForward()) {
      stock.low().write(owner, Setting.MIN_ACTIVE);
    }
    stock.high().write(owner, Setting.MAX_ACTIVE, Decision.INF);
    stock.writeLevelCosts(owner, Setting.ACTIVE_COST, Setting.ACTIVE_QUADRATIC_COST, clock.step());
  }
}
