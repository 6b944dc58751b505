package org.hfg.exchange.toolbox;

import java.util.OptionalDouble;
import org.hfg.core.net.Setting;
import org.hfg.core.source.Words;
import org.hfg.model.Configurable;

/** Reads the data of an operand net's places, and writes those of any place as settings. */
final class Markings {
  private Markings() {}

  /** A first or last marking, which must be stated if its flag is on. */
  static OptionalDouble end(Flags flags, String flag, Entry entry, String attribute) {
    if (!flags.isOn(flag, entry.has(attribute))) {
      return OptionalDouble.empty();
    } else if (!entry.has(attribute)) {
      throw lacks(entry, attribute, flag);
    }
    return entry.number(attribute);
  }

  static Obstacle lacks(Entry entry, String attribute, String flag) {
    return new Obstacle(
        entry,
        "has no "
            + Words.quote(attribute)
            + ", which the toolbox needs with "
            + Words.quote(flag)
            + " on.");
  }

  static boolean keepsLowerBound(Entry entry, String side, Notes notes) {
    boolean kept = entry.has("upperBound" + side);
    if (!kept) {
      notes.quirk(
          "As in the toolbox, a lower bound in an operand net counts only beside an upper bound",
          entry);
    }
    return kept;
  }

  static Decision ofState(Entry entry, Flags flags, Clock clock, Notes notes) {
    return Decision.read(
            Domain.of(entry),
            (term, attribute) ->
                Series.read(
                        entry,
                        attribute,
                        flags.numbers("hasPlace" + term, entry, attribute),
                        term.endsWith("Bound") ? 1 : clock.markings())
                    .filter(
                        values -> !term.equals("LowerBound") || keepsLowerBound(entry, "", notes)))
        .between(
            end(flags, "hasPlaceInitConds", entry, "initCond"),
            end(flags, "hasPlaceFinalConds", entry, "finalCond"))
        .checked(entry, "its marking");
  }

  static void write(Decision marking, boolean enabling, Configurable owner, Clock clock) {
    marking.writeEnds(owner, Setting.INITIAL, Setting.FINAL);
    marking.low().writeRest(owner, Setting.MIN, 0);
    marking.high().writeRest(owner, Setting.MAX, Decision.INF);
    if (marking.whole()) {
      Build.set(owner, Setting.INTEGER, "true");
    }
    if (enabling) {
      Build.set(owner, Setting.ENABLING, "true");
    }
    marking.writeLevelCosts(owner, Setting.COST, Setting.QUADRATIC_COST, clock.step());
  }
}
