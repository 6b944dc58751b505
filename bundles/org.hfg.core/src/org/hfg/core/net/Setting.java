package org.hfg.core.net;

/** The settings that reach the solver, with the word that a model writes for each. */
public enum Setting {
  MIN("min"),
  MAX("max"),
  RATE("rate"),
  COST("cost"),
  QUADRATIC_COST("quadraticCost"),
  DURATION("duration"),
  /** A model's {@code ramp} arrives as this and {@link #RAMP_DOWN}. */
  RAMP_UP("rampUp"),
  RAMP_DOWN("rampDown"),
  MAX_ACTIVE("maxActive"),
  ACTIVE_COST("activeCost"),
  INTEGER("integer"),
  INITIAL("initial"),
  FINAL("final"),
  CYCLIC("cyclic");

  private final String word;

  Setting(String word) {
    this.word = word;
  }

  public String word() {
    return word;
  }
}
