package org.hfg.api;

import org.hfg.core.result.Verdict;

/** A requirement as it was judged. Value, limit and margin are in its {@link #unit}. */
public final class RequirementResult {
  private final Verdict verdict;

  RequirementResult(Verdict verdict) {
    this.verdict = verdict;
  }

  public String name() {
    return verdict.requirement().name();
  }

  public boolean isMet() {
    return verdict.isMet();
  }

  public double value() {
    return verdict.value();
  }

  public double limit() {
    return verdict.limit();
  }

  /** How far the value may move before the requirement breaks; negative if it is broken. */
  public double margin() {
    return verdict.margin();
  }

  /** Its unit, such as {@code mA}; empty for a plain number. */
  public String unit() {
    return verdict.requirement().unit().symbol();
  }

  /** The verdict in a sentence. */
  @Override
  public String toString() {
    return verdict.sentence();
  }
}
