package org.hfg.solver.ortools;

import java.util.List;
import java.util.Map;
import org.hfg.core.program.Program;
import org.hfg.solver.SolverChoice;
import org.hfg.solver.backend.Algorithm;
import org.hfg.solver.backend.Backend;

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
  public String name() {
    return "OR-Tools";
  }

  @Override
  public boolean isAvailable() {
    return NativeLibraries.arePresent();
  }

  @Override
  public List<Algorithm> algorithms(Program.Kind kind) {
    return switch (kind) {
      case LINEAR ->
          List.of(new Highs(Map.of("solver", "simplex")), new Highs(Map.of("solver", "ipm")));
      case INTEGER_LINEAR ->
          List.of(new Highs(Map.of("mip_rel_gap", "1e-8", "mip_abs_gap", "1e-9")));
      case QUADRATIC -> List.of(new Pdlp());
      case INTEGER_QUADRATIC -> List.of();
    };
  }
}
