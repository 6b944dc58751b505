package org.hfg.solver.march;

import java.util.List;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.result.Progress;
import org.hfg.core.result.RowSink;
import org.hfg.core.result.SimulationSummary;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.study.Optimization;
import org.hfg.core.study.Simulation;

/**
 * Solves the HFNMCF of a model's physical parts. With no objective and no decision the program is
 * square and block bidiagonal in time, so it is marched from row to row.
 */
public final class Simulator {
  private Simulator() {}

  /**
   * Runs a simulation. It shares nothing with other calls, and gives the same bits each time. If it
   * throws, the rows that the sink has taken are no result.
   *
   * @param columns the potentials, across variables and through variables that each row holds
   * @throws ModelException if the network is ill-posed, initial values contradict each other,
   *     Euler's step is unstable, a law cannot be met or the solution grows without bound
   * @throws java.util.concurrent.CancellationException if the progress asks to stop
   */
  public static SimulationSummary run(
      SystemModel model,
      Simulation study,
      List<Variable> columns,
      RowSink sink,
      Progress progress) {
    progress.checkCancelled();
    Run run = new Run(new Network(model), study, columns, sink, progress);
    SimulationSummary summary =
        study.method() == Simulation.Method.DEFAULT
            ? new AdaptiveMarch(run).march()
            : new FixedStepMarch(run).march();
    progress.report(1);
    return summary;
  }

  /**
   * Looks at the physical parts of an optimization, with their sources off, and warns if Euler's
   * equations are unstable at its step. It says nothing of laws whose coefficients change, or of a
   * network that only the decisions determine.
   *
   * @throws ModelException if initial values contradict each other
   */
  public static List<Diagnostic> screen(SystemModel model, Optimization study, Progress progress) {
    Network network = new Network(model);
    if (network.stores.isEmpty()) {
      return List.of();
    }
    Equations equations = new Equations(network, network.laws);
    Initials.check(equations);
    if (network.laws.stream().anyMatch(law -> law.shape().curved())
        || !Impulse.all(equations, part -> Store.of(part).isPresent()).isEmpty()) {
      return List.of();
    }
    NetSolver solver =
        new NetSolver(
            new Failures(
                network,
                new Simulation(
                    study.head(),
                    (study.steps() - 1) * study.step(),
                    study.step(),
                    Simulation.Method.EULER,
                    Simulation.DEFAULT_TOLERANCE)));
    solver.use(network.laws, 0);
    return solver.regime().instant.solver.factor()
        ? new EulerStability(solver, progress).warnings()
        : List.of();
  }
}
