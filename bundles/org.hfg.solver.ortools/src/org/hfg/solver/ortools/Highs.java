package org.hfg.solver.ortools;

import java.util.Map;
import java.util.Optional;
import org.hfg.core.program.Program;
import org.hfg.solver.backend.Algorithm;
import org.hfg.solver.backend.Answer;
import org.hfg.solver.backend.Deadline;

/** One of HiGHS's algorithms for linear and integer programs. */
enum Highs implements Algorithm {
  /**
   * The dual simplex method, which starts a long program from the optima of its windows of time.
   */
  SIMPLEX(Map.of("solver", "simplex")),
  INTERIOR_POINT(Map.of("solver", "ipm")),
  BRANCH_AND_BOUND(Map.of("mip_rel_gap", "1e-8", "mip_abs_gap", "1e-9"));

  private final Map<String, String> options;

  Highs(Map<String, String> options) {
    this.options = options;
  }

  @Override
  public String title() {
    return "HiGHS (OR-Tools)";
  }

  @Override
  public Answer solve(Program program, Deadline deadline) {
    Optional<Basis> start =
        this == SIMPLEX && program.columns().stream().anyMatch(column -> column.cost() != 0)
            ? new TimeWindows(program).basis(deadline)
            : Optional.empty();
    try (HighsSession session = new HighsSession(program, options)) {
      return session.solve(start, deadline);
    }
  }
}
