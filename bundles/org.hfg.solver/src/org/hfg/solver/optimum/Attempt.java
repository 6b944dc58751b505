package org.hfg.solver.optimum;

import org.hfg.solver.backend.Answer;

/** What came of handing a program to a back end. */
public sealed interface Attempt permits Optimum, Attempt.Miss {

  /**
   * No optimum. That the program is infeasible or unbounded is a claim, which nothing has checked.
   *
   * @param reason a clause for a reader
   */
  record Miss(Answer.Status status, String reason) implements Attempt {}
}
