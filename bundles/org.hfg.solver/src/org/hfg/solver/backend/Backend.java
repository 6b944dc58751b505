package org.hfg.solver.backend;

import java.util.List;
import org.hfg.core.program.Program;
import org.hfg.solver.SolverChoice;

/** A library of solvers. Optional ones are found as services, and must be cheap to construct. */
public interface Backend {

  SolverChoice choice();

  /** Its name for a reader. */
  String title();

  /** Whether it can run on this machine. */
  boolean isAvailable();

  /** Its algorithms for a kind of program, the best first; none if it does not solve that kind. */
  List<Algorithm> algorithms(Program.Kind kind);
}
