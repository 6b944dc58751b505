package org.hfg.transform.setting;

import org.hfg.core.net.Setting;
import org.hfg.core.unit.Dimension;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.unit.UnitNames;

/**
 * The dimension of a numeric setting: the element's unit to a power, times time to a power.
 *
 * @param isCost whether the setting is a cost per that, and not an amount of it
 * @param mayCountFirings whether plain firings may stand in for the lead operand's unit
 */
record Rule(int power, int timePower, boolean isCost, boolean mayCountFirings) {
  static Rule of(Setting setting, Gauge gauge) {
    boolean isRate = gauge.kind() == Gauge.Kind.RATE;
    int perTime = isRate ? -1 : 0;
    return switch (setting) {
      case RAMP_UP, RAMP_DOWN -> new Rule(1, -2, false, false);
      case MIN_ACTIVE, MAX_ACTIVE, INITIAL_ACTIVE, FINAL_ACTIVE -> new Rule(1, 0, false, true);
      case COST, FINISH_COST -> new Rule(1, perTime + 1, true, false);
      case QUADRATIC_COST, FINISH_QUADRATIC_COST -> new Rule(2, 2 * perTime + 1, true, false);
      case ACTIVE_COST -> new Rule(1, 1, true, true);
      case ACTIVE_QUADRATIC_COST -> new Rule(2, 1, true, true);
      case INITIAL_COST -> new Rule(1, 0, true, isRate);
      case INITIAL_QUADRATIC_COST -> new Rule(2, 0, true, isRate);
      default -> new Rule(1, perTime, false, false);
    };
  }

  /** The unit that a message offers as an example. */
  CompoundUnit unit(CompoundUnit amount, CompoundUnit clock) {
    CompoundUnit time =
        clock.isPlain() || amount.unit().symbol().equals("J") ? clock : UnitNames.known("h");
    if (timePower < 0) {
      return UnitNames.flow(amount, time)
          .power(power)
          .times(time.power(timePower + (double) power));
    }
    return power == 1 && timePower == 1 && amount.dimension().equals(Dimension.POWER)
        ? UnitNames.amount(amount, time)
        : amount.power(power).times(time.power(timePower));
  }
}
