package org.hfg.solver.optimum;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.source.Words;
import org.hfg.solver.backend.Algorithm;
import org.hfg.solver.backend.Answer;
import org.hfg.solver.backend.Backend;
import org.hfg.solver.backend.Deadline;
import org.hfg.solver.backend.Watchdog;

/** Solves programs with one back end, and calls nothing optimal before its residuals say so. */
public final class CheckedSolver {
  private static final int LINEAR_REFINEMENTS = 3;

  /** Past this many columns, polishing would add more time than its last digits are worth. */
  private static final int MOST_POLISHED = 20_000;

  private static final int MOST_POLISHED_IF_PRECISE = 3_000;

  private final Backend backend;
  private final Deadline deadline;

  public CheckedSolver(Backend backend, Deadline deadline) {
    this.backend = backend;
    this.deadline = deadline;
  }

  public Deadline deadline() {
    return deadline;
  }

  /** The same back end with at most the given seconds. */
  public CheckedSolver within(double seconds) {
    return new CheckedSolver(backend, deadline.within(seconds));
  }

  /**
   * Tries the back end's algorithms in turn, until one finds an optimum or claims that there is
   * none.
   */
  public Attempt solve(Program program) {
    PreparedProgram prepared = new PreparedProgram(program);
    Optional<Answer.Status> verdict = prepared.verdict();
    if (verdict.isPresent()) {
      return claim(verdict.get(), backend.title());
    }
    Attempt attempt =
        new Attempt.Miss(Answer.Status.FAILED, backend.title() + " has no algorithm for it");
    for (Algorithm algorithm : backend.algorithms(prepared.scaled().kind())) {
      attempt = solve(program, prepared, algorithm);
      if (!(attempt instanceof Attempt.Miss miss && miss.status() == Answer.Status.FAILED)) {
        break;
      }
    }
    return attempt;
  }

  /** The first thing that a reader can make of an unchecked optimum of a scaled linear program. */
  public <T> Optional<T> solveScaled(Program program, Function<double[], Optional<T>> reader) {
    return backend.algorithms(Program.Kind.LINEAR).stream()
        .map(algorithm -> Watchdog.run(algorithm, program, deadline))
        .filter(Answer::isOptimal)
        .map(answer -> reader.apply(answer.values()))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** An unchecked dual ray of a scaled linear program with no costs, if the back end gives one. */
  public Optional<double[]> ray(Program program) {
    return backend.algorithms(Program.Kind.LINEAR).stream()
        .findFirst()
        .map(algorithm -> Watchdog.run(algorithm, program, deadline))
        .filter(answer -> answer.status() == Answer.Status.INFEASIBLE && answer.duals().length > 0)
        .map(Answer::duals);
  }

  private Attempt solve(Program program, PreparedProgram prepared, Algorithm algorithm) {
    Program scaled = prepared.scaled();
    Answer answer =
        scaled.columns().isEmpty()
            ? Answer.optimal(new double[0], new double[0])
            : Watchdog.run(algorithm, scaled, deadline);
    if (!answer.isOptimal()) {
      return answer.status() == Answer.Status.FAILED
          ? new Attempt.Miss(answer.status(), answer.reason())
          : claim(answer.status(), algorithm.title());
    }
    return program.kind().isInteger()
        ? complete(program, prepared.values(answer), algorithm)
        : refine(prepared, answer, algorithm);
  }

  private Attempt refine(PreparedProgram prepared, Answer first, Algorithm algorithm) {
    int refinements = prepared.scaled().kind() == Program.Kind.LINEAR ? LINEAR_REFINEMENTS : 1;
    Answer answer = polished(prepared.scaled(), first, algorithm);
    for (int round = 1; ; round++) {
      double[] values = prepared.values(answer);
      double[] duals = prepared.duals(answer);
      double residual = prepared.residuals().primal(values);
      double gap = prepared.residuals().gap(values, duals);
      if (Math.max(residual, gap) <= Residuals.TOLERANCE) {
        return new Optimum(algorithm.title(), values, Optional.of(duals), residual);
      }
      Refinement refinement =
          new Refinement(prepared.scaled(), answer, residual <= Residuals.TOLERANCE, round);
      Answer correction =
          round > refinements
              ? Answer.of(Answer.Status.FAILED)
              : Watchdog.run(algorithm, refinement.correction(), deadline);
      if (!correction.isOptimal()) {
        return new Attempt.Miss(
            Answer.Status.FAILED,
            "the answer of "
                + algorithm.title()
                + " is off by a relative "
                + Words.number(Math.max(residual, gap), 2));
      }
      answer = polished(prepared.scaled(), refinement.apply(correction), algorithm);
    }
  }

  private Answer polished(Program scaled, Answer answer, Algorithm algorithm) {
    int most = algorithm.isPrecise() ? MOST_POLISHED_IF_PRECISE : MOST_POLISHED;
    if (scaled.kind() != Program.Kind.QUADRATIC || scaled.columns().size() > most) {
      return answer;
    }
    Polish polish = new Polish(scaled, answer);
    return solve(polish.conditions()) instanceof Optimum exact
        ? polish.read(exact.values())
        : answer;
  }

  /** Fixes the whole numbers and solves for the rest, so that no rounding is left in them. */
  private Attempt complete(Program program, double[] values, Algorithm algorithm) {
    List<Column> columns = new ArrayList<>(program.columns());
    for (int j = 0; j < values.length; j++) {
      if (columns.get(j).integer()) {
        columns.set(j, columns.get(j).relaxed().withBounds(values[j], values[j]));
      }
    }
    if (solve(new Program(columns, program.rows(), program.matrix(), program.offset()))
        instanceof Optimum rest) {
      return new Optimum(algorithm.title(), rest.values(), Optional.empty(), rest.residual());
    }
    return new Attempt.Miss(
        Answer.Status.FAILED,
        "the whole numbers that " + algorithm.title() + " chose do not meet the constraints");
  }

  private static Attempt claim(Answer.Status status, String solver) {
    return new Attempt.Miss(
        status,
        solver
            + " calls it "
            + status.name().toLowerCase(Locale.ROOT)
            + ", which could not be confirmed");
  }
}
