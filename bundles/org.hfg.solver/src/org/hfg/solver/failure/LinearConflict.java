package org.hfg.solver.failure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hfg.core.program.Bounded;
import org.hfg.core.program.Column;
import org.hfg.core.program.Label;
import org.hfg.core.program.Program;
import org.hfg.core.program.Row;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.solver.formulation.Formulation;
import org.hfg.solver.optimum.CheckedSolver;
import org.hfg.solver.optimum.Presolve;
import org.hfg.solver.optimum.Scaling;

/**
 * Finds an irreducible set of bounds that conflict even where fractions are allowed.
 *
 * <p>By Farkas's lemma, some weighted sum of such bounds reads 0 ≥ 1, and each vertex of the
 * polyhedron of those weights is an irreducible set (Gleeson and Ryan, 1990). One linear program
 * finds the vertex with the least weight: a large shortfall among few limits. Postcondition: the
 * sum has been checked on the unscaled program.
 */
final class LinearConflict {
  private static final double NEGLIGIBLE = 1e-9;
  private static final double ROUNDING = 1e-12;

  /**
   * What a later step adds to a bound's weight, so that of two like conflicts the earlier is told.
   */
  private static final double LATENESS = 0.01;

  private final Formulation formulation;
  private final Program program;

  LinearConflict(Formulation formulation) {
    this.formulation = formulation;
    this.program = formulation.program();
  }

  Optional<Conflict> find(CheckedSolver solver) {
    for (int j = 0; j < program.columns().size(); j++) {
      if (program.columns().get(j).lower() > program.columns().get(j).upper()) {
        return crossing(j);
      }
    }
    for (int i = 0; i < program.rows().size(); i++) {
      if (program.rows().get(i).lower() > program.rows().get(i).upper()) {
        return crossing(program.columns().size() + i);
      }
    }
    Presolve presolve = new Presolve(program.withColumns(column -> column.relaxed().withoutCost()));
    if (presolve.brokenRow().isPresent()) {
      int row = presolve.brokenRow().getAsInt();
      return certify(onlyRow(row, 1)).or(() -> certify(onlyRow(row, -1)));
    }
    Scaling scaling = new Scaling(presolve.program());
    Alternative alternative = new Alternative(scaling.program());
    return alternative
        .program(formulation.study().steps())
        .flatMap(
            weights ->
                solver.solveScaled(
                    weights,
                    values ->
                        certify(presolve.duals(scaling.duals(alternative.rowWeights(values))))));
  }

  private Optional<Conflict> crossing(int index) {
    Map<Bound, Double> weights = new LinkedHashMap<>();
    weights.put(Bound.of(formulation, index, true).orElseThrow(), 1.0);
    weights.put(Bound.of(formulation, index, false).orElseThrow(), -1.0);
    return conflict(weights);
  }

  private double[] onlyRow(int row, double weight) {
    double[] weights = new double[program.rows().size()];
    weights[row] = weight;
    return weights;
  }

  /**
   * Adds to weighted rows the column bounds that cancel them. A lower bound has a positive weight.
   */
  private Optional<Conflict> certify(double[] rowWeights) {
    int columns = program.columns().size();
    double[] sums = program.columnSums(rowWeights);
    double[] terms = new double[columns];
    program
        .matrix()
        .forEach((row, column, value) -> terms[column] += Math.abs(value * rowWeights[row]));
    Map<Bound, Double> weights = new LinkedHashMap<>();
    for (int index = 0; index < columns + rowWeights.length; index++) {
      double weight = index < columns ? -sums[index] : rowWeights[index - columns];
      double size = index < columns ? terms[index] : 0;
      if (Math.abs(weight) > NEGLIGIBLE * size) {
        Optional<Bound> bound = Bound.of(formulation, index, weight > 0);
        bound.ifPresent(found -> weights.put(found, weight));
        if (bound.isEmpty() && Math.abs(weight) > Math.sqrt(NEGLIGIBLE) * size) {
          return Optional.empty();
        }
      }
    }
    return conflict(weights);
  }

  /** The shortfall is told of the stated limit that asks for most. */
  private static Optional<Conflict> conflict(Map<Bound, Double> weights) {
    List<Bound> bounds = List.copyOf(weights.keySet());
    ToDoubleFunction<Bound> demand = bound -> weights.get(bound) * bound.value();
    double gap = bounds.stream().mapToDouble(demand).sum();
    if (!(gap > ROUNDING * bounds.stream().mapToDouble(demand).map(Math::abs).sum())) {
      return Optional.empty();
    }
    Optional<Conflict.Shortfall> shortfall =
        Bound.byLimit(bounds.stream().filter(Bound::isStated).toList()).values().stream()
            .max(
                Comparator.<List<Bound>, Boolean>comparing(
                        group -> !Phrases.isSupply(group.get(0).limit()))
                    .thenComparingDouble(group -> group.stream().mapToDouble(demand).sum()))
            .map(
                group ->
                    new Conflict.Shortfall(
                        group.get(0).limit(),
                        gap
                            / group.stream()
                                .mapToDouble(bound -> Math.abs(weights.get(bound)))
                                .sum()));
    return Optional.of(new Conflict(bounds, List.of(), shortfall));
  }

  /** The program over the weights: a column for each finite bound, and a row for each column. */
  private static final class Alternative {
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
}
