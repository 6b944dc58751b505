package org.hfg.solver.failure;

import java.util.Optional;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.source.Diagnostic;
import org.hfg.solver.backend.Answer;
import org.hfg.solver.formulation.Formulation;
import org.hfg.solver.optimum.Attempt;
import org.hfg.solver.optimum.CheckedSolver;
import org.hfg.solver.optimum.Optimum;

/** Finds out why a program has no optimum, trusting no back end's word for it. */
public final class Explanation {

  private Explanation() {}

  /**
   * The message for an infeasible or unbounded program; nothing if it cannot be shown to be either.
   */
  public static Optional<Diagnostic> of(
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
