package org.hfg.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hfg.core.SystemModel;
import org.hfg.core.program.Program;
import org.hfg.core.result.Plan;
import org.hfg.core.result.Progress;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;
import org.hfg.core.study.Optimization;
import org.hfg.core.unit.Unit;
import org.hfg.solver.backend.Backend;
import org.hfg.solver.backend.Backends;
import org.hfg.solver.backend.Deadline;
import org.hfg.solver.failure.Explanation;
import org.hfg.solver.formulation.Formulation;
import org.hfg.solver.formulation.Formulator;
import org.hfg.solver.march.Simulator;
import org.hfg.solver.optimum.Attempt;
import org.hfg.solver.optimum.CheckedSolver;
import org.hfg.solver.optimum.LeastPrices;
import org.hfg.solver.optimum.Optimum;

/** Solves the HFNMCF of an optimization. Calls share no state, so they may run in parallel. */
public final class Optimizer {
  private static final double SHARE_OF_FORMULATING = 0.1;

  private Optimizer() {}

  /**
   * The program of an optimization, unscaled and with its fixed columns. A column of starts or of
   * finishes counts the firings in its step; every other column is in net units.
   */
  public static Program program(SystemModel model, Optimization study) {
    return Formulator.formulate(model, study, Progress.NONE).program();
  }

  /**
   * Finds the optimum and checks it.
   *
   * @throws ModelException if there is none, if time runs out, or if the program is of a kind that
   *     the chosen back ends do not solve
   * @throws CancellationException if {@code progress} cancels the work or the thread is interrupted
   */
  public static Plan solve(
      SystemModel model, Optimization study, SolverChoice choice, Progress progress) {
    return solve(model, study, choice, progress, Backends.installed());
  }

  /** The same, with the given back ends in place of the installed ones. */
  public static Plan solve(
      SystemModel model,
      Optimization study,
      SolverChoice choice,
      Progress progress,
      List<Backend> backends) {
    Formulation formulation = Formulator.formulate(model, study, progress);
    List<Diagnostic> warnings = Simulator.screen(model, study, progress);
    progress.report(SHARE_OF_FORMULATING);
    double seconds = study.timeLimit().orElse(Double.POSITIVE_INFINITY);
    try {
      Optimum optimum =
          optimum(
              formulation,
              Backends.select(backends, choice, formulation),
              new Deadline(seconds, progress));
      progress.report(1);
      return new PlanReader(formulation, optimum).plan(model.variables(), warnings);
    } catch (Deadline.Passed e) {
      throw ModelException.noSolution(
          Diagnostic.error(
              "time-limit",
              study.span(),
              "The optimization "
                  + Words.quote(study.name())
                  + " reached its time limit of "
                  + Unit.SECOND.show(seconds)
                  + " with no proven optimum. Raise 'timeLimit', or use fewer steps."));
    }
  }

  private static Optimum optimum(
      Formulation formulation, List<Backend> backends, Deadline deadline) {
    List<String> reasons = new ArrayList<>();
    for (Backend backend : backends) {
      CheckedSolver solver = new CheckedSolver(backend, deadline);
      Attempt attempt = solver.solve(formulation.program());
      if (attempt instanceof Optimum optimum) {
        return LeastPrices.settle(
            formulation.program(), optimum, formulation.readings().pricedRows(), solver);
      }
      Attempt.Miss miss = (Attempt.Miss) attempt;
      Optional<Diagnostic> explanation = Explanation.of(formulation, miss.status(), solver);
      if (explanation.isPresent()) {
        throw ModelException.noSolution(explanation.get());
      }
      reasons.add(miss.reason());
    }
    Optimization study = formulation.study();
    throw ModelException.noSolution(
        Diagnostic.error(
            "not-solved",
            study.span(),
            "The optimization "
                + Words.quote(study.name())
                + " has no answer that can be trusted: "
                + Words.list(reasons, "and")
                + ". Look for limits or costs that are many orders of magnitude apart, or try another solver."));
  }
}
