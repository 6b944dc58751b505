package org.hfg.tests.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.result.Progress;
import org.hfg.core.study.Simulation;
import org.hfg.solver.march.Simulator;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bond graph that is lowered to the net keeps the solution of its own equations. */
class BondGraphInputTest {
  private static void assertSolution(String text, Map<String, Double> expected) {
    SystemModel model = Models.of(text);
    List<Variable> columns =
        expected.keySet().stream()
            .map(name -> model.variables().named(name).orElseThrow())
            .toList();
    double[] last = new double[columns.size()];
    Simulator.run(
        model,
        (Simulation) model.studies().get(0),
        columns,
        (time, row) -> System.arraycopy(row, 0, last, 0, last.length),
        Progress.NONE);
    for (int i = 0; i < last.length; i++) {
      double wanted = expected.get(columns.get(i).name());
      assertEquals(
          wanted, last[i], 1e-7 * (1 + Math.abs(wanted)), columns.get(i).name() + " of " + text);
    }
  }

  @Test
  void anyJunctionStructureWithAnyArrowsKeepsItsSolution() {
    Random random = new Random(4);
    int solved = 0;
    for (int round = 0; round < 300; round++) {
      RandomBondGraph graph = new RandomBondGraph(random);
      Optional<Map<String, Double>> solution = graph.solution();
      solution.ifPresent(expected -> assertSolution(graph.text(), expected));
      solved += solution.isPresent() ? 1 : 0;
    }
    assertTrue(solved > 150, solved + " graphs had a solution");
  }

  @ParameterizedTest
  @CsvSource({"0, 6, 3", "1, 4, 2"})
  void aRingOfLikeJunctionsActsAsOneJunction(int sort, double voltage, double current) {
    assertSolution(
        """
        system S { junction a, b, c : %s;
          part V : VoltageSource = 6 [V]; part R1 : Resistor = 1 [ohm]; part R2 : Resistor = 2 [ohm];
          bond V -> a -> b -> c -> a; bond b -> R1; bond c -> R2;
          simulation s { duration = 1 [s]; step = 1 [s]; } }
        """
            .formatted(sort),
        Map.of("R2.voltage", voltage, "R2.current", current));
  }

  @Test
  void aPartTakesItsJunctionsVariableWhicheverWayItsArrowPoints() {
    assertSolution(
        """
        system S { junction j : 1; junction k : 0;
          part V : VoltageSource = 6 [V]; part R1 : Resistor = 1 [ohm]; part R2 : Resistor = 2 [ohm];
          bond V, R1 -> j -> k; bond R2 -> k;
          simulation s { duration = 1 [s]; step = 1 [s]; } }
        """,
        Map.of(
            "j.current",
            2.0,
            "R1.current",
            2.0,
            "R1.voltage",
            2.0,
            "R2.voltage",
            4.0,
            "R2.current",
            2.0));
  }

  @Test
  void twoPartsNeedNoJunction() {
    assertSolution(
        """
        system S { part F : ForceSource = 6 [N]; part m : Mass = 2 [kg]; bond F -> m;
          simulation s { duration = 1 [s]; step = 1 [s]; } }
        """,
        Map.of("m.velocity", 3.0));
  }
}
