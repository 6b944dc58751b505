package org.hfg.solver.ortools;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.program.Row;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.solver.backend.Answer;
import org.hfg.solver.backend.Deadline;

/**
 * One instance of the HiGHS that OR-Tools ships, holding one program. It is called through its own
 * C interface, because OR-Tools' wrapper cannot interrupt it and does not return its dual values.
 */
final class HighsSession implements AutoCloseable {
  private final Pointer highs;
  private final Program program;

  HighsSession(Program program, Map<String, String> options) {
    HighsLibrary.load();
    this.program = program;
    highs = HighsLibrary.create();
    HighsLibrary.setStringOptionValue(highs, "output_flag", "false");
    HighsLibrary.setStringOptionValue(highs, "threads", "1");
    options.forEach((option, value) -> HighsLibrary.setStringOptionValue(highs, option, value));
  }

  /** Solves from the given basis, if there is one, until it is done or told to stop. */
  Answer solve(Optional<Basis> start, Deadline deadline) {
    if (pass() == HighsLibrary.ERROR) {
      return Answer.failed("HiGHS refused numbers that are too large for it");
    }
    start.ifPresent(basis -> HighsLibrary.setBasis(highs, basis.columns(), basis.rows()));

    HighsLibrary.Listener listener =
        (type, message, state, reply, user) -> {
          if (deadline.isAbandoned()) {
            new Pointer(reply).setInt(0, 1);
          }
        };
    HighsLibrary.setCallback(highs, listener, null);
    HighsLibrary.startCallback(highs, HighsLibrary.INTERIOR_POINT_INTERRUPT);
    HighsLibrary.startCallback(highs, HighsLibrary.BRANCH_AND_BOUND_INTERRUPT);
    // Calling the listener in each iteration doubles the time of the simplex method, so the flag
    // that turns those calls on is set only once it is to stop.
    Answer answer =
        deadline.withAlarm(
            () -> HighsLibrary.startCallback(highs, HighsLibrary.SIMPLEX_INTERRUPT), this::run);
    Reference.reachabilityFence(listener);
    return answer;
  }

  /** The basis of the optimum that {@link #solve} has found. */
  Basis basis() {
    Basis basis = Basis.slack(program);
    HighsLibrary.getBasis(highs, basis.columns(), basis.rows());
    return basis;
  }

  @Override
  public void close() {
    HighsLibrary.destroy(highs);
  }

  private int pass() {
    SparseMatrix matrix = program.matrix();
    List<Column> columns = program.columns();
    return HighsLibrary.passMip(
        highs,
        matrix.columns(),
        matrix.rows(),
        matrix.nonZeros(),
        HighsLibrary.BY_COLUMN,
        HighsLibrary.MINIMISE,
        0,
        columns.stream().mapToDouble(Column::cost).toArray(),
        columns.stream().mapToDouble(Column::lower).toArray(),
        columns.stream().mapToDouble(Column::upper).toArray(),
        program.rows().stream().mapToDouble(Row::lower).toArray(),
        program.rows().stream().mapToDouble(Row::upper).toArray(),
        IntStream.rangeClosed(0, matrix.columns()).map(matrix::start).toArray(),
        IntStream.range(0, matrix.nonZeros()).map(matrix::rowAt).toArray(),
        IntStream.range(0, matrix.nonZeros()).mapToDouble(matrix::valueAt).toArray(),
        program.kind().isInteger()
            ? columns.stream().mapToInt(column -> column.integer() ? 1 : 0).toArray()
            : null);
  }

  /**
   * Finding the ray may take a second solve, so it is sought only where feasibility was the
   * question.
   */
  private Answer infeasible() {
    int[] exists = new int[1];
    double[] ray = new double[program.rows().size()];
    if (program.kind() == Program.Kind.LINEAR
        && program.columns().stream().allMatch(column -> column.cost() == 0)) {
      HighsLibrary.getDualRay(highs, exists, ray);
    }
    return exists[0] == 0 ? Answer.of(Answer.Status.INFEASIBLE) : Answer.infeasible(ray);
  }

  private Answer run() {
    HighsLibrary.run(highs);
    return switch (HighsLibrary.getModelStatus(highs)) {
      case HighsLibrary.OPTIMAL -> {
        double[] values = new double[program.columns().size()];
        double[] duals = new double[program.rows().size()];
        HighsLibrary.getSolution(highs, values, null, null, duals);
        yield Answer.optimal(values, duals);
      }
      case HighsLibrary.INFEASIBLE -> infeasible();
      case HighsLibrary.UNBOUNDED, HighsLibrary.UNBOUNDED_OR_INFEASIBLE ->
          Answer.of(Answer.Status.UNBOUNDED);
      default -> Answer.failed("HiGHS did not converge");
    };
  }
}
