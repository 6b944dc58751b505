package org.hfg.solver.ortools;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfg.core.program.Bounded;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.solver.backend.Answer;

/**
 * A program as OR-Tools takes it, with its values and dual values measured from a movable origin.
 * PDLP always starts from zero, so moving the origin is how it goes on from where it was.
 *
 * <p>Only the dual value of an equation can be shifted, so each inequality gets a slack column.
 */
final class ShiftedModel {
  /**
   * PDLP prints a warning to standard output about numbers that are a hundred times further apart.
   */
  private static final double WIDEST_RANGE = 1e18;

  private final Program program;
  private final SparseMatrix byRow;
  private final double[] values;
  private final double[] slacks;
  private final double[] duals;

  ShiftedModel(Program program) {
    this.program = program;
    byRow = program.matrix().transpose();
    values = new double[program.columns().size()];
    slacks = program.rows().stream().mapToDouble(row -> row.clamp(0)).toArray();
    duals = new double[slacks.length];
  }

  Answer origin() {
    return Answer.optimal(values.clone(), duals.clone());
  }

  /** Whether the numbers that no shift changes are too far apart. */
  boolean spansTooMuch() {
    return spansTooMuch(
            DoubleStream.concat(
                DoubleStream.of(1),
                IntStream.range(0, byRow.nonZeros()).mapToDouble(byRow::valueAt)))
        || spansTooMuch(program.columns().stream().mapToDouble(Column::quadraticCost))
        || spansTooMuch(
            Stream.<Bounded>concat(program.columns().stream(), program.rows().stream())
                .mapToDouble(bounds -> bounds.upper() - bounds.lower()));
  }

  private static boolean spansTooMuch(DoubleStream numbers) {
    DoubleSummaryStatistics sizes =
        numbers
            .map(Math::abs)
            .filter(size -> size > 0 && Double.isFinite(size))
            .summaryStatistics();
    return sizes.getMax() > WIDEST_RANGE * sizes.getMin();
  }

  /** The numbers, with zero for each that is lost beside the largest. */
  private static double[] flushed(DoubleStream numbers) {
    double[] all = numbers.toArray();
    double least = Arrays.stream(all).map(Math::abs).max().orElse(0) / WIDEST_RANGE;
    return Arrays.stream(all).map(number -> Math.abs(number) < least ? 0 : number).toArray();
  }

  double boundNorm() {
    return Math.sqrt(program.rows().stream().mapToDouble(row -> row.clamp(0) * row.clamp(0)).sum());
  }

  double costNorm() {
    return Math.sqrt(
        program.columns().stream().mapToDouble(column -> column.cost() * column.cost()).sum());
  }

  void moveBy(MPSolutionResponse response) {
    Arrays.setAll(values, j -> values[j] + response.getVariableValue(j));
    Arrays.setAll(duals, i -> duals[i] + response.getDualValue(i));
    int slack = values.length;
    for (int i = 0; i < slacks.length; i++) {
      slacks[i] += program.rows().get(i).isFixed() ? 0 : response.getVariableValue(slack++);
    }
  }

  MPModelProto proto() {
    MPModelProto.Builder model =
        MPModelProto.newBuilder().setObjectiveOffset(program.objective(values));
    double[] charges = program.columnSums(duals);
    double[] costs =
        flushed(
            DoubleStream.concat(
                IntStream.range(0, values.length)
                    .mapToDouble(j -> program.columns().get(j).slopeAt(values[j]) - charges[j]),
                Arrays.stream(duals)));
    for (int j = 0; j < values.length; j++) {
      Column column = program.columns().get(j);
      model.addVariable(variable(column, values[j], costs[j]));
      if (column.quadraticCost() != 0) {
        model
            .getQuadraticObjectiveBuilder()
            .addQvar1Index(j)
            .addQvar2Index(j)
            .addCoefficient(column.quadraticCost());
      }
    }
    double[] activities = program.activities(values);
    double[] missing =
        flushed(IntStream.range(0, slacks.length).mapToDouble(i -> slacks[i] - activities[i]));
    for (int i = 0; i < slacks.length; i++) {

      MPConstraintProto.Builder equation =
          MPConstraintProto.newBuilder().setLowerBound(missing[i]).setUpperBound(missing[i]);
      for (int at = byRow.start(i); at < byRow.start(i + 1); at++) {
        equation.addVarIndex(byRow.rowAt(at)).addCoefficient(byRow.valueAt(at));
      }
      if (!program.rows().get(i).isFixed()) {
        equation.addVarIndex(model.getVariableCount()).addCoefficient(-1);
        model.addVariable(variable(program.rows().get(i), slacks[i], costs[values.length + i]));
      }
      model.addConstraint(equation);
    }
    return model.build();
  }

  private static MPVariableProto variable(Bounded bounds, double origin, double cost) {
    return MPVariableProto.newBuilder()
        .setLowerBound(bounds.lower() - origin)
        .setUpperBound(bounds.upper() - origin)
        .setObjectiveCoefficient(cost)
        .build();
  }
}
