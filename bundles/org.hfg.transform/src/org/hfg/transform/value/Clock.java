package org.hfg.transform.value;

import org.hfg.transform.unit.CompoundUnit;

/** The kind of time that a model has, which the step of its studies decides. */
public enum Clock {
  SECONDS,
  PLAIN,
  /** There is no study to decide it, so a setting may use either kind. */
  UNKNOWN;

  public CompoundUnit unit() {
    return this == PLAIN ? CompoundUnit.PLAIN : CompoundUnit.SECOND;
  }
}
