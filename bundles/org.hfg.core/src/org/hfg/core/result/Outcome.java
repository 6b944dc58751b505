package org.hfg.core.result;

import java.util.List;
import org.hfg.core.SystemModel;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.study.Optimization;
import org.hfg.core.study.Simulation;
import org.hfg.core.study.Study;

/** How one case of a study ended. */
public sealed interface Outcome {
  /**
   * A finished simulation.
   *
   * @param trajectories its columns, thinned; only the first ones if there are very many
   */
  record Simulated(
      SystemModel model,
      Simulation study,
      SimulationSummary summary,
      List<Trajectory> trajectories,
      List<Verdict> verdicts)
      implements Solved {
    @Override
    public SolverSummary solver() {
      return summary.solver();
    }
  }

  /** A finished optimization. */
  record Optimized(
      SystemModel model,
      Optimization study,
      Plan plan,
      List<Trajectory> trajectories,
      List<Verdict> verdicts)
      implements Solved {
    @Override
    public SolverSummary solver() {
      return plan.solver();
    }
  }

  /** A case with no result, and why. */
  record Failed(ModelException.Kind kind, List<Diagnostic> diagnostics) implements Outcome {}

  /** A case with a result. */
  sealed interface Solved extends Outcome {
    /** The model with this case's parameter values. */
    SystemModel model();

    Study study();

    SolverSummary solver();

    List<Trajectory> trajectories();

    List<Verdict> verdicts();
  }
}
