package org.hfg.solver.march;

import java.util.List;
import java.util.Optional;
import org.hfg.core.expression.Variable;
import org.hfg.core.result.EnergyBalance;
import org.hfg.core.result.Progress;
import org.hfg.core.result.RowSink;
import org.hfg.core.result.SimulationSummary;
import org.hfg.core.result.SolverSummary;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.study.Simulation;

/**
 * What a method is asked to do.
 *
 * @param columns the variables of each row
 */
record Run(
    Network network, Simulation study, List<Variable> columns, RowSink sink, Progress progress) {
  Failures failures() {
    return new Failures(network, study);
  }

  double timeOf(long row) {
    return row * study.step();
  }

  /** The time of the last row. */
  double end() {
    return timeOf(study.rows() - 1);
  }

  /** What a finished march tells; the HFNMCF has as many equations as unknowns at each row. */
  SimulationSummary summary(
      String method, double residual, List<Diagnostic> warnings, Optional<EnergyBalance> energy) {
    long size = network.size() * study.rows();
    return new SimulationSummary(
        new SolverSummary("march (" + method + ")", size, size, residual, List.copyOf(warnings)),
        energy);
  }

  /** This run on a region of its network. */
  Run on(Region region) {
    return new Run(region.network(), study, region.columns(), sink, progress);
  }
}
