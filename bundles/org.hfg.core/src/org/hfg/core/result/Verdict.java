package org.hfg.core.result;

import org.hfg.core.source.Words;
import org.hfg.core.study.Requirement;
import org.hfg.core.unit.Unit;

/** A requirement with the value of its two sides, in the requirement's unit. */
public record Verdict(Requirement requirement, double value, double limit) {
  /** Sides that differ by no more than this share of their size are equal. */
  private static final double ROUNDING = 1e-9;

  /** How far the value may move before the requirement breaks; negative if it is broken. */
  public double margin() {
    return switch (requirement.relation()) {
      case AT_MOST -> limit - value;
      case AT_LEAST -> value - limit;
      case EQUAL -> 0 - Math.abs(value - limit);
    };
  }

  public boolean isMet() {
    return value == limit || margin() >= -ROUNDING * Math.min(Math.abs(value), Math.abs(limit));
  }

  /** The verdict in a sentence, with value, limit and margin. */
  public String sentence() {
    Unit unit = requirement.unit();
    String subject =
        "The requirement "
            + Words.quote(requirement.name())
            + (isMet() ? " is met: " : " is broken: ");
    if (Double.isNaN(value) || Double.isNaN(limit)) {
      return subject + "one of its sides is not a number.";
    }
    String bound =
        switch (requirement.relation()) {
          case AT_MOST -> "at most ";
          case AT_LEAST -> "at least ";
          case EQUAL -> "";
        };
    return subject
        + "the value is "
        + unit.show(value)
        + " and must be "
        + bound
        + unit.show(limit)
        + (isMet()
            ? ", with a margin of " + unit.show(Math.max(0, margin()))
            : ", which it misses by " + unit.show(-margin()))
        + ".";
  }
}
