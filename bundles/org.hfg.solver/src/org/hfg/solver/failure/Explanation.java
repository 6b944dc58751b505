package org.hfg.solver.failure;

import java.util.Optional;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Words;
import org.hfg.core.study.Optimization;
import org.hfg.solver.backend.Answer;
import org.hfg.solver.backend.Deadline;
import org.hfg.solver.formulation.Formulation;
import org.hfg.solver.optimum.Attempt;
import org.hfg.solver.optimum.CheckedSolver;
import org.hfg.solver.optimum.Optimum;

/** Finds out why a program has no optimum, trusting no back end's word for it. */
public final class Explanation {
  /** The search for a conflict may take as long as the solve did, and at least this. */
  private static final double LEAST_SECONDS = 20;

  private Explanation() {}

  /**
   * The message for an infeasible or unbounded program; nothing if it cannot be shown to be either.
   * Only where time runs out does a claim of infeasibility stand alone, and the message says so.
   */
  public static Optional<Diagnostic> of(
      Formulation formulation, Answer.Status claimed, CheckedSolver solver) {
    if (claimed != Answer.Status.INFEASIBLE) {
      return search(formulation, claimed, solver);
    }
    // An integer program is solved once more before its conflict is sought.
    double solves = formulation.program().kind().isInteger() ? 2 : 1;
    double seconds = Math.max(LEAST_SECONDS, solves * solver.deadline().secondsUsed());
    try {
      return search(formulation, claimed, solver.within(seconds));
    } catch (Deadline.Passed e) {
      return Optional.of(unexplained(formulation.study()));
    }
  }

  private static Diagnostic unexplained(Optimization study) {
    return Diagnostic.error(
        "infeasible",
        study.span(),
        "The solver finds the optimization "
            + Words.quote(study.name())
            + " infeasible, but time ran out before the limits that conflict were found."
            + " Fewer steps may show them.");
  }

  private static Optional<Diagnostic> search(
      Formulation formulation, Answer.Status claimed, CheckedSolver solver) {
    Program program = formulation.program();
    boolean conflictSought = claimed == Answer.Status.INFEASIBLE && !program.kind().isInteger();
    Optional<Diagnostic> conflict =
        conflictSought ? linearConflict(formulation, solver) : Optional.empty();
    if (conflict.isPresent()) {
      return conflict;
    }
    if (!(solver.solve(program.withColumns(column -> column.relaxed().withoutCost()))
        instanceof Optimum)) {
      return conflictSought ? conflict : linearConflict(formulation, solver);
    }
    if (program.kind().isInteger()
        && solver.solve(program.withColumns(Column::withoutCost)) instanceof Attempt.Miss miss) {
      return miss.status() == Answer.Status.INFEASIBLE
          ? Optional.of(
              new ConflictMessage(formulation, new IntegerConflict(formulation, solver).find())
                  .diagnostic())
          : Optional.empty();
    }
    return Growth.explain(formulation, solver);
  }

  private static Optional<Diagnostic> linearConflict(
      Formulation formulation, CheckedSolver solver) {
    return new LinearConflict(formulation)
        .find(solver)
        .map(conflict -> new ConflictMessage(formulation, conflict).diagnostic());
  }
}
