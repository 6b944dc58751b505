package org.hfg.solver.ortools;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfg.core.program.Program;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.solver.backend.Deadline;

/**
 * Finds a starting basis for a long linear program by solving windows of time on their own, in
 * parallel. The simplex method then has only to mend the joints, which is less work in all.
 *
 * <p>A column belongs to the window of its earliest row, so the windows' bases form a block
 * triangular matrix. Postcondition: the result is a basis, whatever the rows' steps mean, and it
 * does not depend on the number of cores.
 */
final class TimeWindows {
  private static final int ROWS_EACH = 4_000;
  private static final int LEAST_STEPS_EACH = 16;
  private static final int LEAST_WINDOWS = 4;

  private final Program program;
  private final int count;
  private final int[] windowOfRow;

  TimeWindows(Program program) {
    this.program = program;
    int steps = program.rows().stream().mapToInt(row -> row.label().step()).max().orElse(0) + 1;
    count = Math.min(program.rows().size() / ROWS_EACH, steps / LEAST_STEPS_EACH);
    windowOfRow =
        program.rows().stream()
            .mapToInt(
                row -> (int) ((long) Math.max(0, row.label().step()) * count / Math.max(1, steps)))
            .toArray();
  }

  /** Nothing if the program is short, or if most of its windows have no optimum by themselves. */
  Optional<Basis> basis(Deadline deadline) {
    if (count < LEAST_WINDOWS) {
      return Optional.empty();
    }
    SparseMatrix matrix = program.matrix();
    int[] windowOfColumn = new int[matrix.columns()];
    Arrays.fill(windowOfColumn, count - 1);
    matrix.forEach(
        (row, column, value) ->
            windowOfColumn[column] = Math.min(windowOfColumn[column], windowOfRow[row]));
    List<int[]> columns = members(windowOfColumn);
    List<int[]> rows = members(windowOfRow);
    Basis basis = Basis.slack(program);
    long solved =
        IntStream.range(0, count)
            .parallel()
            .filter(
                window ->
                    !deadline.isDue()
                        && solve(columns.get(window), rows.get(window), basis, deadline))
            .count();
    return 2 * solved > count ? Optional.of(basis) : Optional.empty();
  }

  private List<int[]> members(int[] windows) {
    List<IntStream.Builder> members = Stream.generate(IntStream::builder).limit(count).toList();
    for (int index = 0; index < windows.length; index++) {
      members.get(windows[index]).add(index);
    }
    return members.stream().map(window -> window.build().toArray()).toList();
  }

  /** Writes one window's optimal basis into its part of the whole, if it has an optimum. */
  private boolean solve(int[] columns, int[] rows, Basis whole, Deadline deadline) {
    try (HighsSession session =
        new HighsSession(window(columns, rows), Map.of("presolve", "off"))) {
      if (!session.solve(Optional.empty(), deadline).isOptimal()) {
        return false;
      }
      Basis part = session.basis();
      IntStream.range(0, columns.length)
          .forEach(j -> whole.columns()[columns[j]] = part.columns()[j]);
      IntStream.range(0, rows.length).forEach(i -> whole.rows()[rows[i]] = part.rows()[i]);
      return true;
    }
  }

  private Program window(int[] columns, int[] rows) {
    SparseMatrix from = program.matrix();
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(rows.length, columns.length);
    for (int j = 0; j < columns.length; j++) {
      for (int at = from.start(columns[j]); at < from.start(columns[j] + 1); at++) {
        int row = Arrays.binarySearch(rows, from.rowAt(at));
        if (row >= 0) {
          matrix.add(row, j, from.valueAt(at));
        }
      }
    }
    return new Program(
        Arrays.stream(columns).mapToObj(program.columns()::get).toList(),
        Arrays.stream(rows).mapToObj(program.rows()::get).toList(),
        matrix.build(),
        0);
  }
}
