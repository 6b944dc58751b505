package org.hfg.solver.backend;

import java.util.List;
import org.hfg.core.program.Program;
import org.hfg.solver.SolverChoice;

/** The embedded back end, which needs no native code. */
final class OjAlgoBackend implements Backend {

  @Override
  public SolverChoice choice() {
    return SolverChoice.OJALGO;
  }

  @Override
  public String title() {
    return "ojAlgo";
  }

  @Override
  public boolean isAvailable() {
    return true;
  }

  @Override
  public List<Algorithm> algorithms(Program.Kind kind) {
    return switch (kind) {
      case LINEAR -> List.of(OjAlgoAlgorithm.DUAL_SIMPLEX, OjAlgoAlgorithm.PRIMAL_SIMPLEX);
      case QUADRATIC ->
          List.of(OjAlgoAlgorithm.ADMM, new SecantMethod(OjAlgoAlgorithm.DUAL_SIMPLEX));
      case INTEGER_LINEAR ->
          List.of(
              new BranchAndBound(OjAlgoAlgorithm.DUAL_SIMPLEX),
              new BranchAndBound(OjAlgoAlgorithm.PRIMAL_SIMPLEX));
      case INTEGER_QUADRATIC -> List.of();
    };
  }
}
