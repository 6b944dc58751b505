package org.hfg.core.net;

/** The settings that reach the solver, with the word that a model writes for each. */
public enum Setting {
  MIN("min"),
  MAX("max"),
  RATE("rate"),
  COST("cost"),
  QUADRATIC_COST("quadraticCost"),
  /** Whole steps, or {@code free} where the solver chooses when firings finish. */
  DURATION("duration"),
  /** A model's {@code ramp} arrives as this and {@link #RAMP_DOWN}. */
  RAMP_UP("rampUp"),
  RAMP_DOWN("rampDown"),
  MAX_ACTIVE("maxActive"),
  ACTIVE_COST("activeCost"),
  INTEGER("integer"),
  INITIAL("initial"),
  FINAL("final"),
  CYCLIC("cyclic"),
  /** The firings in progress at time zero, or {@code free}. */
  INITIAL_ACTIVE("initialActive"),
  /** The time that those firings still need: whole steps, or {@code inf}. */
  INITIAL_REMAINING("initialRemaining"),
  /** The firings in progress after the last step, or {@code free}. */
  FINAL_ACTIVE("finalActive"),
  MIN_ACTIVE("minActive"),
  ACTIVE_QUADRATIC_COST("activeQuadraticCost"),
  MIN_FINISH("minFinish"),
  MAX_FINISH("maxFinish"),
  FINISH_COST("finishCost"),
  FINISH_QUADRATIC_COST("finishQuadraticCost"),
  /** Paid once, and not per time, on the stock or the firings in progress at time zero. */
  INITIAL_COST("initialCost"),
  INITIAL_QUADRATIC_COST("initialQuadraticCost"),
  /** What a step pulls from a store or a state must be there before that step's arrivals. */
  ENABLING("enabling");

  private final String word;

  Setting(String word) {
    this.word = word;
  }

  public String word() {
    return word;
  }
}
