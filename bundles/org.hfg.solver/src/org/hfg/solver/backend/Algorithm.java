package org.hfg.solver.backend;

import org.hfg.core.program.Program;

/** One way to solve a program. It keeps no state, and gives the same answer to the same program. */
public interface Algorithm {

  /** Its name for a reader. */
  String title();

  /**
   * Whether its answers to quadratic programs are already so close that polishing a large one is
   * not worth the time.
   */
  default boolean isPrecise() {
    return false;
  }

  /**
   * Solves a program, and returns soon after the deadline has passed.
   *
   * <p>Precondition: the program is scaled, no column is fixed, and no column or row is empty.
   */
  Answer solve(Program program, Deadline deadline);
}
