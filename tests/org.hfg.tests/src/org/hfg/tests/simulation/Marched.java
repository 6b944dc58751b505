package org.hfg.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.result.EnergyBalance;
import org.hfg.core.result.Progress;
import org.hfg.core.result.SimulationSummary;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.study.Simulation;
import org.hfg.solver.march.Simulator;
import org.hfg.tests.Models;

/** The result of a model's first simulation, with checks against closed forms. */
record Marched(Simulation study, List<double[]> rows, SimulationSummary summary) {
  static Marched of(SystemModel model) {
    Simulation study = (Simulation) model.studies().get(0);
    List<double[]> rows = new ArrayList<>();
    SimulationSummary summary =
        Simulator.run(
            model,
            study,
            study.head().columns(),
            (time, values) -> {
              assertEquals(rows.size() * study.step(), time);
              rows.add(values.clone());
            },
            Progress.NONE);
    assertEquals(study.rows(), rows.size());
    return new Marched(study, rows, summary);
  }

  /** A system with the given body and simulation settings. */
  static Marched system(String body, String settings) {
    return of(Models.of("system S {\n" + body + "\nsimulation run { " + settings + " }\n}"));
  }

  /** An electrical system with the ground {@code g} and the given points. */
  static Marched circuit(String points, String parts, String settings) {
    return system("ground g : Electrical; point " + points + " : Electrical;\n" + parts, settings);
  }

  /** The message with which the march refuses a circuit. */
  static Diagnostic refusal(
      ModelException.Kind kind, String points, String parts, String settings) {
    ModelException refusal =
        assertThrows(ModelException.class, () -> circuit(points, parts, settings));
    assertEquals(kind, refusal.kind(), refusal.getMessage());
    assertEquals(1, refusal.diagnostics().size());
    return refusal.diagnostics().get(0);
  }

  static void assertSays(Diagnostic message, String code, String... words) {
    assertEquals(code, message.code(), message.message());
    for (String word : words) {
      assertTrue(message.message().contains(word), message.message());
    }
  }

  double[] column(String name) {
    int index = study.head().columns().stream().map(Variable::name).toList().indexOf(name);
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }

  /**
   * Asserts that a column is a function of time, to the study's tolerance, and that the march
   * claims no less.
   */
  Marched follows(String name, DoubleUnaryOperator exact) {
    double[] expected =
        IntStream.range(0, rows.size())
            .mapToDouble(row -> exact.applyAsDouble(row * study.step()))
            .toArray();
    double peak = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertArrayEquals(expected, column(name), peak == 0 ? 1e-12 : study.tolerance() * peak, name);
    assertFalse(
        warnings().contains("tolerance-not-met"), () -> summary.solver().warnings().toString());
    return this;
  }

  List<String> warnings() {
    return summary.solver().warnings().stream().map(Diagnostic::code).toList();
  }

  double energy(EnergyBalance.Role role) {
    return summary.energy().orElseThrow().total(role);
  }

  /** Asserts that the energy balances, to a share of all that moved. */
  Marched balances(double share) {
    EnergyBalance balance = summary.energy().orElseThrow();
    assertEquals(
        0,
        balance.imbalance(),
        share * balance.entries().stream().mapToDouble(entry -> Math.abs(entry.energy())).sum());
    return this;
  }
}
