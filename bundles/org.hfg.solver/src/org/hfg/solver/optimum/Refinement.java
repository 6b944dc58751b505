package org.hfg.solver.optimum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.program.Row;
import org.hfg.solver.backend.Answer;

/**
 * The program for the error of a nearly optimal answer, magnified so that an algorithm's absolute
 * tolerances no longer hide it (Gleixner, Steffy and Wolter, 2016).
 *
 * <p>Precondition: the program is scaled and continuous. Postcondition: an optimum of the
 * correction, applied to the answer, is nearer to an optimum of the program.
 */
final class Refinement {
  private static final double MAGNIFICATION = 0x1p17;

  /** Bounds and costs are cut off here, since a correction is small. */
  private static final double FARTHEST = 0x1p23;

  private final Program program;
  private final double[] values;
  private final double[] duals;
  private final double valueScale;
  private final double costScale;

  /**
   * Prepares a correction.
   *
   * @param feasible whether the values are good enough, so that the costs are to be magnified
   * @param round from one; each looks closer than the last
   */
  Refinement(Program program, Answer answer, boolean feasible, int round) {
    this.program = program;
    values =
        IntStream.range(0, program.columns().size())
            .mapToDouble(j -> program.columns().get(j).clamp(answer.values()[j]))
            .toArray();
    duals =
        IntStream.range(0, program.rows().size())
            .mapToDouble(i -> program.rows().get(i).isFixed() ? answer.duals()[i] : 0)
            .toArray();
    double scale = StrictMath.pow(MAGNIFICATION, round);
    boolean quadratic = program.kind() == Program.Kind.QUADRATIC;
    valueScale = feasible && !quadratic ? 1 : scale;
    costScale = feasible || quadratic ? scale : 1;
  }

  Program correction() {
    double[] charges = program.columnSums(duals);
    double[] activities = program.activities(values);
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < values.length; j++) {
      Column column = program.columns().get(j);
      columns.add(
          new Column(
              column.label(),
              distance(column.lower(), values[j]),
              distance(column.upper(), values[j]),
              cut((column.slopeAt(values[j]) - charges[j]) * costScale),
              column.quadraticCost() * costScale / valueScale,
              false));
    }
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < duals.length; i++) {
      Row row = program.rows().get(i);
      rows.add(
          new Row(
              row.label(),
              distance(row.lower(), activities[i]),
              distance(row.upper(), activities[i])));
    }
    return new Program(columns, rows, program.matrix(), 0);
  }

  Answer apply(Answer correction) {
    return Answer.optimal(
        IntStream.range(0, values.length)
            .mapToDouble(j -> values[j] + correction.values()[j] / valueScale)
            .toArray(),
        IntStream.range(0, duals.length)
            .mapToDouble(i -> duals[i] + correction.duals()[i] / costScale)
            .toArray());
  }

  private double distance(double bound, double value) {
    return Double.isInfinite(bound) ? bound : cut((bound - value) * valueScale);
  }

  private static double cut(double value) {
    return Math.max(-FARTHEST, Math.min(FARTHEST, value));
  }
}
