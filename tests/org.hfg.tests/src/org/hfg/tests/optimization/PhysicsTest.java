package org.hfg.tests.optimization;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.result.Progress;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.study.Simulation;
import org.hfg.solver.SolverChoice;
import org.hfg.solver.march.Simulator;
import org.junit.jupiter.api.Test;

/** Physical parts inside an optimization. */
class PhysicsTest {
  private static final String CIRCUIT = "ground g : Electrical; point a : Electrical;";
  private static final String THREE_SECONDS = "optimization o { steps = 3; step = 1 [s]; }";

  @OnBothBackEnds
  void aSourceWithNoValueIsADecision(SolverChoice solver) {
    // 2 (v[k+1] − v[k]) = i − v, so holding 4 V takes 4 A, and the last instant needs none.
    Planned.of(
            solver,
            """
        ground g : Electrical; point a : Electrical { min = 4 [V]; }
        part i : CurrentSource (g -> a) { min = 0; cost = 1 [1/(A*s)]; }
        part c : Capacitor (a -> g) = 2 [F] { initial = 6 [V]; }
        part r : Resistor (a -> g) = 1 [ohm];"""
                + THREE_SECONDS)
        .has("a.voltage", 6, 4, 4)
        .has("i.current", 2, 4, 0)
        .costs(6);
  }

  @OnBothBackEnds
  void dependentStoresShareChargeAndFlowAtEveryInstant(SolverChoice solver) {
    Planned.of(
            solver,
            CIRCUIT
                + """
        part i : CurrentSource (g -> a) = 4 [A];
        part c1 : Capacitor (a -> g) = 1 [F] { initial = 8 [V]; }
        part c2 : Capacitor (a -> g) = 3 [F];"""
                + THREE_SECONDS)
        .has("a.voltage", 2, 3, 4)
        .has("c1.current", 1, 1, 1)
        .has("c2.current", 3, 3, 3);
  }

  @OnBothBackEnds
  void aForcedStoreJumpsAndGivesNothingAwayInTheLastStep(SolverChoice solver) {
    Planned.of(
            solver,
            CIRCUIT
                + """
        part v : VoltageSource (g -> a) = 5 [V] + 2 [V/s] * time { cost = 1 [1/(A*s)]; }
        part c : Capacitor (a -> g) = 3 [F];"""
                + THREE_SECONDS)
        .has("v.current", 6, 6, 6)
        .costs(18);
  }

  @OnBothBackEnds
  void aDecisionCannotMakeAStoreJump(SolverChoice solver) {
    Planned.of(
            solver,
            """
        ground g : Electrical; point a : Electrical { min = 0; cost = 1 [1/(V*s)]; }
        part v : VoltageSource (g -> a) { min = -2 [A]; }
        part c : Capacitor (a -> g) = 1 [F] { initial = 5 [V]; }"""
                + THREE_SECONDS)
        .has("a.voltage", 5, 3, 1);
  }

  @OnBothBackEnds
  void aLinearLawMayHaveAnOffset(SolverChoice solver) {
    Planned.of(
            solver,
            CIRCUIT
                + """
        part i : CurrentSource (g -> a) = series(1, 2, 3) [A];
        part cell : Element (a -> g) { law voltage = 2 [ohm] * current + 1 [V]; }"""
                + THREE_SECONDS)
        .has("a.voltage", 3, 5, 7);
  }

  @OnBothBackEnds
  void everyLawGivesTheNumbersOfTheEulerMarch(SolverChoice solver) {
    String parts =
        """
        ground g : Electrical; point a, b, c : Electrical;
        ground frame : Rotational; point shaft : Rotational;
        ground air : Fluidic; point chamber : Fluidic;
        ground wall : Translational; point rod : Translational;
        part v : VoltageSource (g -> a) = 12 [V] * after(2 [ms]);
        part r : Resistor (a -> b) = 2 [ohm];
        part l : Inductor (b -> c) = 10 [mH] { initial = 1 [mA]; }
        part motor : Transformer (c -> g, frame -> shaft) = 0.05 [V*s/rad];
        part j : Inertia (shaft -> frame) = 1e-4 [kg*m^2];
        part friction : RotaryDamper (shaft -> frame) = 1e-3 [N*m*s/rad];
        part pump : FlowSource (air -> chamber) = 1e-6 [m^3/s];
        part tank : Tank (chamber -> air) = 1e-11 [m^3/Pa];
        part piston : Gyrator (chamber -> air, wall -> rod) = 1e4 [1/m^2];
        part load : Mass (rod -> wall) = 2 [kg];
        part spring : Spring (rod -> wall) = 500 [N/m];
        """;
    Planned planned = Planned.of(solver, parts + "optimization o { steps = 21; step = 1 [ms]; }");
    SystemModel marched =
        Planned.system(
            parts + "simulation s { duration = 20 [ms]; step = 1 [ms]; method = euler; }");
    Simulation study = (Simulation) marched.studies().get(0);
    List<Variable> columns = study.head().columns();
    List<double[]> rows = new ArrayList<>();
    Simulator.run(
        marched, study, columns, (time, values) -> rows.add(values.clone()), Progress.NONE);
    for (Variable column : columns) {
      planned.has(
          column.name(),
          rows.stream().mapToDouble(row -> column.shown(row[columns.indexOf(column)])).toArray());
    }
  }

  @Test
  void anUnstableStepGetsAWarning() {
    String charged = CIRCUIT + "part c : Capacitor (a -> g) = 1 [F] { initial = 1 [V]; }";
    Planned unstable =
        Planned.of(
            SolverChoice.AUTO, charged + "part r : Resistor (a -> g) = 0.1 [ohm];" + THREE_SECONDS);
    assertEquals(1, unstable.plan().solver().warnings().size());
  }

  @Test
  void aCurvedLawIsRefusedByName() {
    Diagnostic error =
        Planned.failure(
            SolverChoice.AUTO,
            ModelException.Kind.WRONG_INPUT,
            CIRCUIT
                + """
        part i : CurrentSource (g -> a) = 1 [A];
        part lamp : Element (a -> g) { law voltage = 2 [V/A^2] * current * current; }"""
                + THREE_SECONDS);
    assertEquals("nonlinear-law", error.code());
    assertTrue(error.message().contains("'lamp'"));
    assertEquals(2, error.span().line());
  }
}
