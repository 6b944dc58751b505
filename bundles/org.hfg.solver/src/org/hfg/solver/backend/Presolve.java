package org.hfg.solver.backend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.program.Row;
import org.hfg.core.tensor.SparseMatrix;

/**
 * Takes out of a program the columns whose value is plain, and the rows that then say nothing.
 *
 * <p>Postcondition: unless {@link #verdict} is present, the optima of the smaller program are those
 * of the whole, and it has no fixed or empty column and no empty or free row.
 */
public final class Presolve {
  /** A bound this close to a whole number, or a row this close to its bound, is on it. */
  private static final double ROUNDING = 1e-9;

  private final Program whole;
  private final List<Column> columns;
  private final double[] settled;
  private final int[] keptColumns;
  private final int[] keptRows;
  private final Program program;
  private OptionalInt brokenRow = OptionalInt.empty();
  private boolean unbounded;

  public Presolve(Program whole) {
    this.whole = whole;
    columns = whole.columns().stream().map(Presolve::rounded).toList();
    settled = new double[columns.size()];
    BitSet openColumns = new BitSet();
    BitSet openRows = new BitSet();
    whole
        .matrix()
        .forEach(
            (row, column, value) -> {
              Row bounds = whole.rows().get(row);
              if (!columns.get(column).isFixed()
                  && (Double.isFinite(bounds.lower()) || Double.isFinite(bounds.upper()))) {
                openColumns.set(column);
                openRows.set(row);
              }
            });
    for (int j = openColumns.nextClearBit(0);
        j < settled.length;
        j = openColumns.nextClearBit(j + 1)) {
      settled[j] = cheapest(columns.get(j));
    }
    keptColumns = openColumns.stream().toArray();
    keptRows = openRows.stream().toArray();
    program = smaller(openRows);
  }

  public Program program() {
    return program;
  }

  /** Infeasible or unbounded, where that is plain without solving. */
  public Optional<Answer.Status> verdict() {
    if (brokenRow.isPresent()
        || columns.stream().anyMatch(column -> column.lower() > column.upper())) {
      return Optional.of(Answer.Status.INFEASIBLE);
    }
    return unbounded ? Optional.of(Answer.Status.UNBOUNDED) : Optional.empty();
  }

  /** The first row that fixed columns alone put outside its bounds. */
  public OptionalInt brokenRow() {
    return brokenRow;
  }

  /** The values of all columns, given those of the kept ones. */
  public double[] values(double[] kept) {
    return spread(kept, keptColumns, settled.clone());
  }

  /** The dual values of all rows, given those of the kept ones. */
  public double[] duals(double[] kept) {
    return spread(kept, keptRows, new double[whole.rows().size()]);
  }

  private static double[] spread(double[] kept, int[] positions, double[] all) {
    for (int i = 0; i < kept.length; i++) {
      all[positions[i]] = kept[i];
    }
    return all;
  }

  private static Column rounded(Column column) {
    return column.integer()
        ? column.withBounds(
            Math.ceil(column.lower() - ROUNDING) + 0.0, Math.floor(column.upper() + ROUNDING))
        : column;
  }

  private double cheapest(Column column) {
    double free = column.cost() == 0 ? 0 : -column.cost() / (2 * column.quadraticCost() + 0.0);
    double value = column.clamp(column.integer() ? Math.rint(free) : free);
    unbounded |= Double.isInfinite(value);
    return Double.isInfinite(value) ? column.clamp(0) : value;
  }

  private Program smaller(BitSet openRows) {
    double[] given = whole.activities(settled);
    double[] size = new double[given.length];
    whole.matrix().forEach((row, column, value) -> size[row] += Math.abs(value * settled[column]));
    int[] position = new int[given.length];
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < given.length; i++) {
      Row row = whole.rows().get(i);
      position[i] = rows.size();
      if (openRows.get(i)) {
        rows.add(
            new Row(
                row.label(),
                less(row.lower(), given[i], size[i]),
                less(row.upper(), given[i], size[i])));
      } else if (brokenRow.isEmpty()
          && Math.abs(row.clamp(given[i]) - given[i]) > ROUNDING * size[i]) {
        brokenRow = OptionalInt.of(i);
      }
    }
    SparseMatrix from = whole.matrix();
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(rows.size(), keptColumns.length);
    for (int j = 0; j < keptColumns.length; j++) {
      for (int at = from.start(keptColumns[j]); at < from.start(keptColumns[j] + 1); at++) {
        if (openRows.get(from.rowAt(at))) {
          matrix.add(position[from.rowAt(at)], j, from.valueAt(at));
        }
      }
    }
    return new Program(
        Arrays.stream(keptColumns).mapToObj(columns::get).toList(), rows, matrix.build(), 0);
  }

  /** A difference, which is zero if its terms cancel but for their last bits. */
  private static double less(double bound, double given, double size) {
    return Math.abs(bound - given) <= 16 * Math.ulp(size) ? 0 : bound - given;
  }
}
