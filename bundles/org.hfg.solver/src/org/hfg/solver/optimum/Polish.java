package org.hfg.solver.optimum;

import java.util.Arrays;
import java.util.List;
import org.hfg.core.program.Bounded;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.program.Row;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.solver.backend.Answer;

/**
 * Turns a nearly optimal answer to a quadratic program into an exact one.
 *
 * <p>The answer shows which bounds hold with equality: those nearer than their multiplier is large.
 * With that settled the Karush–Kuhn–Tucker conditions are linear, and any solution of them is an
 * optimum. Precondition: the program is scaled.
 */
final class Polish {
  private static final double INFINITE = Double.POSITIVE_INFINITY;

  private final Program program;
  private final Answer answer;

  /** Where a column or a row stays, and the multipliers that this allows. */
  private record Face(double lower, double upper, double leastMultiplier, double mostMultiplier) {
    static Face of(Bounded bounds, double value, double multiplier) {
      if (bounds.isFixed()) {
        return new Face(bounds.lower(), bounds.upper(), -INFINITE, INFINITE);
      }
      if (multiplier > 0 && value - bounds.lower() < multiplier) {
        return new Face(bounds.lower(), bounds.lower(), 0, INFINITE);
      }
      if (multiplier < 0 && bounds.upper() - value < -multiplier) {
        return new Face(bounds.upper(), bounds.upper(), -INFINITE, 0);
      }
      return new Face(bounds.lower(), bounds.upper(), 0, 0);
    }
  }

  Polish(Program program, Answer answer) {
    this.program = program;
    this.answer = answer;
  }

  /** A linear program over the values and then the dual values. */
  Program conditions() {
    int count = program.columns().size();
    int rowCount = program.rows().size();
    double[] activities = program.activities(answer.values());
    double[] charges = program.columnSums(answer.duals());
    Column[] columns = new Column[count + rowCount];
    Row[] rows = new Row[rowCount + count];
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(rows.length, columns.length);
    for (int i = 0; i < rowCount; i++) {
      Row row = program.rows().get(i);
      Face face = Face.of(row, activities[i], answer.duals()[i]);
      rows[i] = new Row(row.label(), face.lower(), face.upper());
      columns[count + i] =
          Column.linear(row.label(), face.leastMultiplier(), face.mostMultiplier(), 0);
    }
    for (int j = 0; j < count; j++) {
      Column column = program.columns().get(j);
      Face face =
          Face.of(column, answer.values()[j], column.slopeAt(answer.values()[j]) - charges[j]);
      columns[j] = Column.linear(column.label(), face.lower(), face.upper(), 0);
      rows[rowCount + j] =
          new Row(
              column.label(),
              face.leastMultiplier() - column.cost(),
              face.mostMultiplier() - column.cost());
      matrix.add(rowCount + j, j, 2 * column.quadraticCost());
    }
    program
        .matrix()
        .forEach(
            (row, column, value) -> {
              matrix.add(row, column, value);
              matrix.add(rowCount + column, count + row, -value);
            });
    return new Program(List.of(columns), List.of(rows), matrix.build(), 0);
  }

  Answer read(double[] solution) {
    int count = program.columns().size();
    return Answer.optimal(
        Arrays.copyOf(solution, count), Arrays.copyOfRange(solution, count, solution.length));
  }
}
