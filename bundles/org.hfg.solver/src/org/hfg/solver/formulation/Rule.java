package org.hfg.solver.formulation;

import org.hfg.core.source.Words;

/** The rules that hold in every model, with those that surprise most at the front. */
public enum Rule {
  HORIZON("%s cannot start what would not finish within the study, unless 'overrun' is set"),
  DELAY("%s has nothing to finish before its duration has passed"),
  EMPTY_START("%s starts at zero, since it has no 'initial'"),
  STATED_START("%s starts at its 'initial'"),
  NO_STOCK_BELOW_ZERO("%s cannot fall below zero"),
  PASSAGE("%s has no store, so what arrives must equal what leaves"),
  SOURCE("%s delivers its stated value"),
  SYNCHRONISATION("%s fires exactly when its capabilities do"),
  DEVICE_LAW("%s obeys its law"),
  FORWARD("%s cannot be negative"),
  BALANCE("%s changes only by what arrives and what leaves"),
  CONTINUITY("the flows into %s sum to zero"),
  DURATION("%s finishes what it started one duration earlier"),
  IDLE_START("%s has nothing in progress at the start"),
  GROUND("%s is a ground");

  private final String pattern;

  Rule(String pattern) {
    this.pattern = pattern;
  }

  /** The rule as a clause about the named element. */
  public String about(String name) {
    return pattern.replace("%s", Words.quote(name));
  }
}
