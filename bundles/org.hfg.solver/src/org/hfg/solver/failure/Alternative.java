package org.hfg.solver.failure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfg.core.program.Bounded;
import org.hfg.core.program.Column;
import org.hfg.core.program.Label;
import org.hfg.core.program.Program;
import org.hfg.core.program.Row;
import org.hfg.core.tensor.SparseMatrix;

/**
 * Farkas's alternative to a scaled program: a column for each finite bound, and a row for each
 * column.
 */
final class Alternative {
  private static final double ROUNDING = 1e-12;

  /**
   * What a later step adds to a bound's weight, so that of two like conflicts the earlier is told.
   */
  private static final double LATENESS = 0.01;

  private final Program primal;
  private final List<Side> sides = new ArrayList<>();

  private record Side(Bounded bounded, int index, int sign) {
    double demand() {
      return sign > 0 ? bounded.lower() : -bounded.upper();
    }
  }

  Alternative(Program primal) {
    this.primal = primal;
    addSides(primal.rows());
    addSides(primal.columns());
  }

  private void addSides(List<? extends Bounded> all) {
    for (int index = 0; index < all.size(); index++) {
      Stream.of(new Side(all.get(index), index, 1), new Side(all.get(index), index, -1))
          .filter(side -> Double.isFinite(side.demand()))
          .forEach(sides::add);
    }
  }

  /** Nothing if zero meets every bound. */
  Optional<Program> program(int steps) {
    if (sides.stream().noneMatch(side -> side.demand() > 0)) {
      return Optional.empty();
    }
    int last = primal.columns().size();
    SparseMatrix byRow = primal.matrix().transpose();
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(last + 1, sides.size());
    List<Column> columns = new ArrayList<>();
    for (Side side : sides) {
      if (side.bounded() instanceof Row) {
        for (int at = byRow.start(side.index()); at < byRow.start(side.index() + 1); at++) {
          matrix.add(byRow.rowAt(at), columns.size(), side.sign() * byRow.valueAt(at));
        }
      } else {
        matrix.add(side.index(), columns.size(), side.sign());
      }
      matrix.add(last, columns.size(), side.demand());
      Label label = side.bounded().label();
      columns.add(
          Column.linear(label, 0, Double.POSITIVE_INFINITY, 1 + LATENESS * label.step() / steps));
    }
    List<Row> rows =
        new ArrayList<>(
            primal.columns().stream().map(column -> new Row(column.label(), 0, 0)).toList());
    rows.add(new Row(new Label("shortfall", 0), 1, 1));
    return Optional.of(new Program(columns, rows, matrix.build(), 0));
  }

  double[] rowWeights(double[] values) {
    double least = ROUNDING * Arrays.stream(values).max().orElse(0);
    double[] weights = new double[primal.rows().size()];
    for (int j = 0; j < values.length && sides.get(j).bounded() instanceof Row; j++) {
      weights[sides.get(j).index()] += values[j] > least ? sides.get(j).sign() * values[j] : 0;
    }
    return weights;
  }
}
