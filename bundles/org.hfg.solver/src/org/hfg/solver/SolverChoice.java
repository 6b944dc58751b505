package org.hfg.solver;

/** Which back end solves an optimization. */
public enum SolverChoice {
  /** The one that suits the program's size, and the other if that one fails. */
  AUTO,
  OJALGO,
  ORTOOLS
}
