package org.hfg.solver.backend;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.program.Row;
import org.hfg.core.tensor.SparseMatrix;

/**
 * Solves a quadratic program as a sequence of linear ones, where a direct method has not converged.
 *
 * <p>Each quadratic cost is replaced by secants on a small grid about the last answer, which closes
 * in wherever the answer stays inside it (Meyer, 1979). Precondition: the costs are convex and each
 * depends on one column. Postcondition: the answer is a vertex of the last linear program.
 */
public record SecantMethod(Algorithm linear) implements Algorithm {
  private static final int MOST_ROUNDS = 80;

  /** The grid has this many pieces on each side of its centre, of which the last has no end. */
  private static final int PIECES = 4;

  private static final double FIRST_WIDTH = 8;
  private static final double LAST_WIDTH = 1e-7;
  private static final double RATIO = 4;

  @Override
  public String title() {
    return linear.title();
  }

  @Override
  public Answer solve(Program program, Deadline deadline) {
    double[] centres = program.columns().stream().mapToDouble(column -> column.clamp(0)).toArray();
    double width = FIRST_WIDTH;
    for (int round = 0; round < MOST_ROUNDS && !deadline.isDue(); round++) {
      Grid grid = new Grid(program, centres, width);
      Answer answer = linear.solve(grid.program(), deadline);
      if (answer.isOptimal()) {
        centres = grid.values(answer.values());
        if (width < LAST_WIDTH) {
          return Answer.optimal(centres, answer.duals());
        }
        width = grid.surrounds(centres) ? width / RATIO : width * 2;
      } else if (answer.status() == Answer.Status.UNBOUNDED) {
        width *= RATIO;
      } else {
        return answer;
      }
    }
    return Answer.failed(title() + " did not converge");
  }

  /** The linear program in which each quadratic column is its centre plus some pieces. */
  private static final class Grid {
    private final Program quadratic;
    private final double[] centres;
    private final double width;
    private final List<Column> pieces = new ArrayList<>();
    private final List<Integer> owners = new ArrayList<>();

    Grid(Program quadratic, double[] near, double width) {
      this.quadratic = quadratic;
      this.width = width;
      this.centres = new double[near.length];
      for (int j = 0; j < near.length; j++) {
        Column column = quadratic.columns().get(j);
        if (column.quadraticCost() == 0) {
          pieces.add(column);
        } else {
          centres[j] = column.clamp(near[j]);
          addPieces(column, centres[j], 1, column.upper() - centres[j]);
          addPieces(column, centres[j], -1, centres[j] - column.lower());
        }
        owners.addAll(Collections.nCopies(pieces.size() - owners.size(), j));
      }
    }

    private void addPieces(Column column, double centre, int sign, double room) {
      for (int piece = 0; piece < PIECES && piece * width < room; piece++) {
        double length =
            Math.min(room - piece * width, piece == PIECES - 1 ? Double.POSITIVE_INFINITY : width);
        double slope = column.slopeAt(centre + sign * (piece + 0.5) * width);
        pieces.add(
            Column.linear(
                column.label(), Math.min(0, sign * length), Math.max(0, sign * length), slope));
      }
    }

    Program program() {
      double[] given = quadratic.activities(centres);
      List<Row> rows = new ArrayList<>();
      for (Row row : quadratic.rows()) {
        rows.add(
            new Row(
                row.label(), row.lower() - given[rows.size()], row.upper() - given[rows.size()]));
      }
      SparseMatrix from = quadratic.matrix();
      SparseMatrix.Builder matrix = new SparseMatrix.Builder(rows.size(), pieces.size());
      for (int piece = 0; piece < pieces.size(); piece++) {
        for (int at = from.start(owners.get(piece)); at < from.start(owners.get(piece) + 1); at++) {
          matrix.add(from.rowAt(at), piece, from.valueAt(at));
        }
      }
      return new Program(pieces, rows, matrix.build(), 0);
    }

    double[] values(double[] lengths) {
      double[] values = centres.clone();
      for (int piece = 0; piece < lengths.length; piece++) {
        values[owners.get(piece)] += lengths[piece];
      }
      return values;
    }

    /** Whether no quadratic column has gone into a piece that has no end. */
    boolean surrounds(double[] values) {
      return IntStream.range(0, values.length)
          .allMatch(
              j ->
                  quadratic.columns().get(j).quadraticCost() == 0
                      || Math.abs(values[j] - centres[j]) < (PIECES - 0.5) * width);
    }
  }
}
