package org.hfg.api.engine;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.Plan;
import org.hfg.core.result.Progress;
import org.hfg.core.result.RowSink;
import org.hfg.core.result.SimulationSummary;
import org.hfg.core.result.ThinningSink;
import org.hfg.core.study.Optimization;
import org.hfg.core.study.Simulation;
import org.hfg.core.study.Study;
import org.hfg.report.files.ResultsCsv;
import org.hfg.solver.Optimizer;
import org.hfg.solver.SolverChoice;
import org.hfg.solver.march.Simulator;

/** Solves one case, and streams its rows to its file, its plots and its requirements at once. */
final class CaseRun {
  private static final int PLOTTED_COLUMNS = 400;
  private static final int MOST_POINTS = 2400;
  private static final int FEWEST_POINTS = 200;

  /** The points that all curves of all plotted cases share. */
  private static final int POINT_BUDGET = 400_000;

  private final SystemModel system;
  private final Writer csv;
  private final int plottedCases;
  private final Progress progress;

  CaseRun(SystemModel system, Writer csv, int plottedCases, Progress progress) {
    this.system = system;
    this.csv = csv;
    this.plottedCases = plottedCases;
    this.progress = progress;
  }

  Outcome.Solved solve(Study study, SolverChoice solver) throws IOException {
    return study instanceof Optimization optimization
        ? optimize(optimization, solver)
        : simulate((Simulation) study);
  }

  private Outcome.Solved simulate(Simulation study) throws IOException {
    List<Variable> columns = study.head().columns();
    RequirementCheck check = new RequirementCheck(study, columns);
    ThinningSink plots = plots(columns, study);
    try (ResultsCsv file = new ResultsCsv(columns, csv)) {
      SimulationSummary summary =
          Simulator.run(
              system, study, check.variables(), file.andThen(plots).andThen(check), progress);
      return new Outcome.Simulated(
          system, study, summary, plots.trajectories(), check.verdicts(Double.NaN));
    }
  }

  private Outcome.Solved optimize(Optimization study, SolverChoice solver) throws IOException {
    Plan plan = Optimizer.solve(system, study, solver, progress);
    List<Variable> columns =
        study.head().columns().stream().filter(plan.values()::containsKey).toList();
    RequirementCheck check = new RequirementCheck(study, columns);
    check.requireValues(plan.values().keySet());
    ThinningSink plots = plots(columns, study);
    List<double[]> values = check.variables().stream().map(plan.values()::get).toList();
    try (ResultsCsv file = new ResultsCsv(columns, csv)) {
      RowSink sink = file.andThen(plots).andThen(check);
      double[] row = new double[values.size()];
      for (int step = 0; step < study.steps(); step++) {
        for (int i = 0; i < row.length; i++) {
          row[i] = values.get(i)[step];
        }
        sink.accept(step * study.step(), row);
      }
    }
    return new Outcome.Optimized(
        system, study, plan, plots.trajectories(), check.verdicts(plan.objective()));
  }

  private ThinningSink plots(List<Variable> columns, Study study) {
    int plotted = Math.min(columns.size(), PLOTTED_COLUMNS);
    int points =
        Math.max(
            FEWEST_POINTS,
            Math.min(MOST_POINTS, POINT_BUDGET / (Math.max(1, plotted) * plottedCases)));
    return new ThinningSink(columns.subList(0, plotted), study.rows(), points);
  }
}
