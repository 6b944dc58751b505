package org.hfg.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.hfg.core.VariableTable;
import org.hfg.core.expression.Relation;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Setting;
import org.hfg.core.program.Bounded;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.result.Plan;
import org.hfg.core.result.SolverSummary;
import org.hfg.core.source.Diagnostic;
import org.hfg.solver.formulation.Formulation;
import org.hfg.solver.formulation.Limit;
import org.hfg.solver.formulation.Origin;
import org.hfg.solver.optimum.Optimum;

/** Reads an optimum of the program back in the model's terms. */
final class PlanReader {
  /** A value this close to a bound, against the largest term of its row or series, is on it. */
  private static final double ON_BOUND = 1e-7;

  private static final Set<Setting> EQUATIONS =
      EnumSet.of(
          Setting.RATE,
          Setting.INITIAL,
          Setting.FINAL,
          Setting.CYCLIC,
          Setting.INITIAL_ACTIVE,
          Setting.FINAL_ACTIVE);

  private final Formulation formulation;
  private final Program program;
  private final Optimum optimum;

  PlanReader(Formulation formulation, Optimum optimum) {
    this.formulation = formulation;
    this.program = formulation.program();
    this.optimum = optimum;
  }

  Plan plan(VariableTable variables, List<Diagnostic> warnings) {
    Map<Variable, double[]> values = new LinkedHashMap<>();
    for (Variable variable : variables.all()) {
      formulation
          .readings()
          .read(variable, optimum.values(), optimum.duals())
          .ifPresent(series -> values.put(variable, series));
    }
    SolverSummary summary =
        new SolverSummary(
            optimum.solver(),
            program.columns().size(),
            program.rows().size(),
            optimum.residual(),
            warnings);
    return new Plan(
        summary,
        program.objective(optimum.values()),
        Collections.unmodifiableMap(values),
        costs(),
        bindingLimits());
  }

  private List<Plan.Cost> costs() {
    Map<String, Double> amounts = new LinkedHashMap<>();
    for (int j = 0; j < program.columns().size(); j++) {
      Column column = program.columns().get(j);
      if (column.cost() != 0 || column.quadraticCost() != 0) {
        amounts.merge(
            formulation.columns().get(j).subject().element().owner(),
            column.costAt(optimum.values()[j]) + 0.0,
            Double::sum);
      }
    }
    return amounts.entrySet().stream()
        .map(entry -> new Plan.Cost(entry.getKey(), entry.getValue()))
        .toList();
  }

  private List<Plan.BindingLimit> bindingLimits() {
    double[] values = optimum.values();
    Map<Limit, List<Integer>> steps = new IdentityHashMap<>();
    List<Limit> order = new ArrayList<>();
    BiConsumer<Limit, Integer> binds =
        (limit, step) ->
            steps
                .computeIfAbsent(
                    limit,
                    first -> {
                      order.add(first);
                      return new ArrayList<>();
                    })
                .add(step);
    for (int j = 0; j < values.length; j++) {
      touch(
          program.columns().get(j),
          formulation.columns().get(j),
          values[j],
          Math.abs(values[j]),
          binds);
    }
    double[] activities = program.activities(values);
    double[] sizes = new double[activities.length];
    program
        .matrix()
        .forEach(
            (row, column, value) ->
                sizes[row] = Math.max(sizes[row], Math.abs(value * values[column])));
    for (int i = 0; i < activities.length; i++) {
      touch(program.rows().get(i), formulation.rows().get(i), activities[i], sizes[i], binds);
    }
    return order.stream().map(limit -> binding(limit, List.copyOf(steps.get(limit)))).toList();
  }

  private static void touch(
      Bounded bounds, Origin origin, double value, double size, BiConsumer<Limit, Integer> binds) {
    int step = bounds.label().step();
    if (step >= 0 && isInequality(origin.lower()) && value - bounds.lower() <= ON_BOUND * size) {
      binds.accept(origin.lower(), step);
    }
    if (step >= 0 && isInequality(origin.upper()) && bounds.upper() - value <= ON_BOUND * size) {
      binds.accept(origin.upper(), step);
    }
  }

  private static boolean isInequality(Limit limit) {
    return limit instanceof Limit.Stated stated && !EQUATIONS.contains(stated.setting())
        || limit instanceof Limit.Imposed imposed
            && imposed.constraint().relation() != Relation.EQUAL;
  }

  private static Plan.BindingLimit binding(Limit limit, List<Integer> steps) {
    return limit instanceof Limit.Stated stated
        ? new Plan.BindingLimit(
            stated.subject().name(), stated.setting().word(), steps, limit.span())
        : new Plan.BindingLimit(
            ((Limit.Imposed) limit).constraint().name(), "constraint", steps, limit.span());
  }
}
