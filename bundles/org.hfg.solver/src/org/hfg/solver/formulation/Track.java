package org.hfg.solver.formulation;

/**
 * The columns that hold one variable, step by step.
 *
 * @param per what the variable's net value is multiplied by to give its column: ΔT for a rate, so
 *     that the column counts firings
 */
record Track(Subject subject, int[] columns, double per) {

  int at(int step) {
    return columns[step];
  }

  /** The track of a multiple of this variable. */
  Track times(double weight) {
    return new Track(subject, columns, per / weight);
  }
}
