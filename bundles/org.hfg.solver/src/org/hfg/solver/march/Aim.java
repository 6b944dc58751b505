package org.hfg.solver.march;

/**
 * What one pass of the default method asks of each step.
 *
 * @param tolerance the local error that a step may make, as a share of a variable's scale
 * @param floor the least scale of a column, as a share of the largest variable of its kind
 * @param peaks each column's largest value, as far as an earlier pass found it
 */
record Aim(double tolerance, double floor, double[] peaks) {
  /**
   * A column below this share of the largest variable of its kind is held to the tolerance of that
   * share.
   */
  static final double LEAST_FLOOR = 1e-14;

  /** The share of the study's tolerance that one step of the first pass may use. */
  private static final double FIRST_SHARE = 1.0 / 64;

  static Aim first(Run run) {
    double tolerance = FIRST_SHARE * Math.min(run.study().tolerance(), 1e-2);
    return new Aim(tolerance, 1e-6, new double[run.columns().size()]);
  }

  /** The aim after a pass whose global error was the given multiple of what is allowed. */
  Aim tightened(double excess, double[] foundPeaks) {
    if (excess <= 1) {
      return new Aim(tolerance, LEAST_FLOOR, foundPeaks);
    }
    double tighter = tolerance * Math.max(1e-3, 0.1 / excess);
    return new Aim(Math.max(1e-15, tighter), LEAST_FLOOR, foundPeaks);
  }
}
