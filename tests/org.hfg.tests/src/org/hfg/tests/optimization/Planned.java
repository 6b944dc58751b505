package org.hfg.tests.optimization;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.result.Plan;
import org.hfg.core.result.Progress;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.study.Optimization;
import org.hfg.solver.Optimizer;
import org.hfg.solver.SolverChoice;
import org.hfg.tests.Models;

/** A model with the optimum of its first study. */
record Planned(SystemModel model, Plan plan) {
  private static final double TOLERANCE = 1e-7;

  /** Solves the system with the given body. */
  static Planned of(SolverChoice solver, String body) {
    return of(solver, system(body));
  }

  static Planned of(SolverChoice solver, SystemModel model) {
    return new Planned(model, Optimizer.solve(model, study(model), solver, Progress.NONE));
  }

  /** The system with the given body, whose first line is the file's first line. */
  static SystemModel system(String body) {
    return Models.of("system S { " + body + " }");
  }

  static Optimization study(SystemModel model) {
    return (Optimization) model.studies().get(0);
  }

  /** The one message with which the system is refused. */
  static Diagnostic failure(SolverChoice solver, ModelException.Kind kind, String body) {
    ModelException failure = assertThrows(ModelException.class, () -> of(solver, body));
    assertEquals(kind, failure.kind(), failure.getMessage());
    assertEquals(1, failure.diagnostics().size());
    return failure.diagnostics().get(0);
  }

  Planned costs(double objective) {
    assertEquals(objective, plan.objective(), TOLERANCE * Math.abs(objective));
    return this;
  }

  /** Asserts a column, in the unit that results show. */
  Planned has(String name, double... expected) {
    double size = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertArrayEquals(
        expected,
        column(name),
        TOLERANCE * (size == 0 ? 1 : size),
        name + " is " + Arrays.toString(column(name)));
    return this;
  }

  double[] column(String name) {
    Variable variable =
        model.variables().named(name).orElseThrow(() -> new AssertionError("There is no " + name));
    return Arrays.stream(plan.values().get(variable)).map(variable::shown).toArray();
  }
}
