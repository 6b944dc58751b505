package org.hfg.solver.failure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hfg.core.program.Program;
import org.hfg.core.program.Row;
import org.hfg.solver.backend.Deadline;
import org.hfg.solver.backend.Presolve;
import org.hfg.solver.formulation.Formulation;
import org.hfg.solver.optimum.CheckedSolver;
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

  /** A larger program is first narrowed to the rows of a dual ray. */
  private static final int MOST_ROWS = 1_500;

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
    Program relaxed = program.withColumns(column -> column.relaxed().withoutCost());
    Presolve presolve = new Presolve(relaxed);
    if (presolve.brokenRow().isPresent()) {
      int row = presolve.brokenRow().getAsInt();
      return certify(onlyRow(row, 1)).or(() -> certify(onlyRow(row, -1)));
    }
    if (presolve.program().rows().size() <= MOST_ROWS) {
      return irreducible(presolve, solver);
    }
    return earliest(relaxed, solver)
        .or(() -> byRay(presolve, relaxed, solver))
        .or(() -> irreducible(presolve, solver));
  }

  /**
   * A conflict within the first step, or the first two, four and so on. Where a program falls short
   * in most steps, these have one long before the whole has given a ray.
   */
  private Optional<Conflict> earliest(Program relaxed, CheckedSolver solver) {
    return IntStream.iterate(1, steps -> steps < formulation.study().steps(), steps -> 2 * steps)
        .mapToObj(steps -> only(row -> relaxed.rows().get(row).label().step() < steps, relaxed))
        .map(beginning -> byRay(beginning, relaxed, solver))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Conflict> byRay(Presolve part, Program relaxed, CheckedSolver solver) {
    if (part.program().rows().isEmpty()) {
      return Optional.empty();
    }
    Scaling scaling = new Scaling(part.program());
    return solver
        .ray(scaling.program())
        .flatMap(ray -> within(part.duals(scaling.duals(ray)), relaxed, solver));
  }

  /**
   * The conflict among the rows of a dual ray, which is the ray itself if they are too many or time
   * runs out.
   */
  private Optional<Conflict> within(double[] ray, Program relaxed, CheckedSolver solver) {
    if (Arrays.stream(ray).filter(weight -> weight != 0).count() > MOST_ROWS) {
      return certify(ray);
    }
    try {
      return irreducible(only(row -> ray[row] != 0, relaxed), solver);
    } catch (Deadline.Passed late) {
      return Optional.of(certify(ray).orElseThrow(() -> late));
    }
  }

  /** The program without its other rows. */
  private static Presolve only(IntPredicate kept, Program whole) {
    List<Row> rows = new ArrayList<>();
    for (Row row : whole.rows()) {
      rows.add(
          kept.test(rows.size())
              ? row
              : new Row(row.label(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }
    return new Presolve(new Program(whole.columns(), rows, whole.matrix(), 0));
  }

  private Optional<Conflict> irreducible(Presolve presolve, CheckedSolver solver) {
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
}
