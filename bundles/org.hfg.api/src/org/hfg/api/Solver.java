package org.hfg.api;

/** The back end for optimizations. */
public enum Solver {
  /** ojAlgo for small programs, and OR-Tools for large ones where it is installed. */
  AUTO,
  OJALGO,
  ORTOOLS
}
