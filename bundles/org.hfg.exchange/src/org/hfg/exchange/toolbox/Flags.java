package org.hfg.exchange.toolbox;

import java.util.regex.Pattern;
import org.hfg.core.source.Words;

/** The switches of the root or of an operand, each of which turns on a group of attributes. */
final class Flags {
  private static final String TERMS = "((Upper|Lower)Bound|(Linear|Quad)Cost)";
  static final Pattern OF_ROOT =
      Pattern.compile(
          "hasESN(_STF1|_STF2|_Duration|EnablingConstraint)|hasBuffer("
              + TERMS
              + "|(Init|Final)Cond)"
              + "|hasProcess("
              + TERMS
              + "(FlowNeg|FlowPos|Stock)|((Upper|Lower)Bound)?Ramp|(Init|Final)Cond|Duration|Values)");
  static final Pattern OF_OPERAND =
      Pattern.compile(
          "hasOperandNet(_STF1|_STF2|_Duration|EnablingConstraint)|hasSyncMat(Neg|Pos)|hasPlace("
              + TERMS
              + "|(Init|Final)Conds)"
              + "|hasTransition("
              + TERMS
              + "(FlowNeg|FlowPos|Stock)|(Init|Final|Duration)Conds)");

  private final Entry entry;

  /** Takes the known flags as read, so that only unknown ones are left over. */
  Flags(Entry entry, Pattern known) {
    this.entry = entry;
    for (String flag : entry.unread()) {
      if (known.matcher(flag).matches() && !entry.text(flag).matches("(?i)true|false")) {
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
