package org.hfg.exchange.toolbox;

import java.util.List;
import org.hfg.core.source.Words;

/** The switches of the root or of an operand, each of which turns on a group of attributes. */
final class Flags {
  private final Entry entry;

  Flags(Entry entry) {
    this.entry = entry;
  }

  /** Takes the known flags as read, so that only unknown ones are left over. */
  void check(List<String> known, Notes notes) {
    for (String flag : known) {
      if (!entry.has(flag)) {
        notes.add(
            "missing-flag", "Flags that are left out are taken as off", Words.quote(flag), entry);
      } else if (!entry.text(flag).matches("(?i)true|false")) {
        throw entry.wrong(
            "bad-flag",
            "has "
                + Words.quote(entry.peek(flag))
                + " in "
                + Words.quote(flag)
                + ", where 'true' or 'false' belongs.");
      }
    }
  }

  boolean isOn(String flag) {
    return entry.peek(flag).equalsIgnoreCase("true");
  }

  /** Whether the flag is on. A file may only leave it out if it makes no difference. */
  boolean isOn(String flag, boolean matters) {
    if (matters && !entry.has(flag)) {
      throw new Obstacle(
          entry,
          "lacks the flag "
              + Words.quote(flag)
              + ", so it is not known whether the data that it governs count.");
    }
    return isOn(flag);
  }

  /** The numbers of an attribute, or none if its flag is off. */
  double[] numbers(String flag, Entry owner, String attribute) {
    return isOn(flag, owner.has(attribute)) ? owner.numbers(attribute) : new double[0];
  }
}
