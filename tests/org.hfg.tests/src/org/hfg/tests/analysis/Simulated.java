package org.hfg.tests.analysis;

import java.util.List;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.result.Progress;
import org.hfg.core.result.SimulationSummary;
import org.hfg.core.result.ThinningSink;
import org.hfg.core.result.Trajectory;
import org.hfg.core.study.Simulation;
import org.hfg.solver.march.Simulator;
import org.hfg.tests.Models;

/** A model's first study, marched by the solver with every row kept. */
record Simulated(
    SystemModel model, Simulation study, List<Trajectory> columns, SimulationSummary summary) {
  /** Adds a simulation with the given settings to the text of a system, and runs it. */
  static Simulated of(String system, String settings) {
    SystemModel model =
        Models.of(
            system.substring(0, system.lastIndexOf('}'))
                + "simulation s { "
                + settings
                + " }\n}\n");
    Simulation study = (Simulation) model.studies().get(0);
    List<Variable> columns = study.head().columns();
    ThinningSink rows = new ThinningSink(columns, study.rows(), (int) study.rows());
    SimulationSummary summary = Simulator.run(model, study, columns, rows, Progress.NONE);
    return new Simulated(model, study, rows.trajectories(), summary);
  }

  double[] values(String name) {
    return columns.stream()
        .filter(column -> column.variable().name().equals(name))
        .findFirst()
        .orElseThrow()
        .values();
  }
}
