package org.hfg.core.result;

import org.hfg.core.study.Requirement;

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
}
