package org.hfg.solver.ortools;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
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
  private static HighsLibrary loaded;

  private final HighsLibrary library = library();
  private final Pointer highs = library.create();
  private final Program program;

  HighsSession(Program program, Map<String, String> options) {
    this.program = program;
    library.setStringOptionValue(highs, "output_flag", "false");
    library.setStringOptionValue(highs, "threads", "1");
    options.forEach((option, value) -> library.setStringOptionValue(highs, option, value));
  }

  private static synchronized HighsLibrary library() {
    if (loaded == null) {
      FunctionMapper prefix = (library, method) -> "Highs_" + method.getName();
      loaded =
          Native.load(
              NativeLibraries.find("highs").toString(),
              HighsLibrary.class,
              Map.of(Library.OPTION_FUNCTION_MAPPER, prefix));
    }
    return loaded;
  }

  /** Solves from the given basis, if there is one, until it is done or told to stop. */
  Answer solve(Optional<Basis> start, Deadline deadline) {
    if (pass() == HighsLibrary.ERROR) {
      return Answer.failed("HiGHS refused numbers that are too large for it");
    }
    start.ifPresent(basis -> library.setBasis(highs, basis.columns(), basis.rows()));
    AtomicBoolean stopped = new AtomicBoolean();
    deadline.onStop(() -> stopped.set(true));
    HighsLibrary.Listener listener =
        (type, message, state, reply, user) -> reply.setInt(0, stopped.get() ? 1 : 0);
    library.setCallback(highs, listener, null);
    library.startCallback(highs, HighsLibrary.SIMPLEX_INTERRUPT);
    library.startCallback(highs, HighsLibrary.INTERIOR_POINT_INTERRUPT);
    library.startCallback(highs, HighsLibrary.BRANCH_AND_BOUND_INTERRUPT);
    library.run(highs);
    Reference.reachabilityFence(listener);
    return answer();
  }

  /** The basis of the optimum that {@link #solve} has found. */
  Basis basis() {
    Basis basis = Basis.slack(program);
    library.getBasis(highs, basis.columns(), basis.rows());
    return basis;
  }

  @Override
  public void close() {
    library.destroy(highs);
  }

  private int pass() {
    SparseMatrix matrix = program.matrix();
    List<Column> columns = program.columns();
    return library.passMip(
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

  private Answer answer() {
    return switch (library.getModelStatus(highs)) {
      case HighsLibrary.OPTIMAL -> {
        double[] values = new double[program.columns().size()];
        double[] duals = new double[program.rows().size()];
        library.getSolution(highs, values, null, null, duals);
        yield Answer.optimal(values, duals);
      }
      case HighsLibrary.INFEASIBLE -> Answer.of(Answer.Status.INFEASIBLE);
      case HighsLibrary.UNBOUNDED, HighsLibrary.UNBOUNDED_OR_INFEASIBLE ->
          Answer.of(Answer.Status.UNBOUNDED);
      default -> Answer.failed("HiGHS did not converge");
    };
  }
}
