package org.hfg.solver.ortools;

import java.util.List;
import org.hfg.core.program.Program;
import org.hfg.solver.SolverChoice;
import org.hfg.solver.backend.Algorithm;
import org.hfg.solver.backend.Backend;
import org.hfg.solver.backend.SecantMethod;

/**
 * The back end for large programs. Its native libraries are loaded by the first solve that needs
 * them.
 */
public final class OrToolsBackend implements Backend {

  @Override
  public SolverChoice choice() {
    return SolverChoice.ORTOOLS;
  }

  @Override
  public String title() {
    return "OR-Tools";
  }

  @Override
  public boolean isAvailable() {
    return NativeLibraries.arePresent();
  }

  @Override
  public List<Algorithm> algorithms(Program.Kind kind) {
    return switch (kind) {
      case LINEAR -> List.of(Highs.SIMPLEX, Highs.INTERIOR_POINT);
      case INTEGER_LINEAR -> List.of(Highs.BRANCH_AND_BOUND);
      case QUADRATIC -> List.of(new Pdlp(), new SecantMethod(Highs.SIMPLEX));
      case INTEGER_QUADRATIC -> List.of();
    };
  }
}
