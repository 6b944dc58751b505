package org.hfg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hfg.analysis.lineargraph.NormalTree;
import org.hfg.analysis.response.Comparison;
import org.hfg.analysis.response.StateSpaceSolution;
import org.hfg.analysis.statespace.StateSpace;
import org.hfg.core.SystemModel;
import org.hfg.core.result.Trajectory;
import org.hfg.core.study.Simulation;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The solution of the state equation, against closed forms and with no solver. */
class StateSpaceSolutionTest {
  private static Trajectory solve(
      String text, String output, Simulation.Method method, double step, double... times) {
    SystemModel model = Models.of(text);
    StateSpace space =
        StateSpace.of(NormalTree.of(model), List.of(model.variables().named(output).orElseThrow()));
    Simulation study =
        new Simulation(null, times[times.length - 1], step, method, Simulation.DEFAULT_TOLERANCE);
    return StateSpaceSolution.of(space, study, List.of(times)).get(0);
  }

  private static void assertExact(String text, String output, DoubleUnaryOperator expected) {
    double[] times = {0, 0.5, 1, 1.5, 4};
    assertArrayEquals(
        Arrays.stream(times).map(expected).toArray(),
        solve(text, output, Simulation.Method.DEFAULT, 0.5, times).values(),
        1e-8);
  }

  @Test
  void aSineFasterThanTheRowsIsFollowed() {
    assertExact(
        Circuits.lowPass("1 [V] * sin(40 [1/s] * time)"),
        "C.voltage",
        t -> (Math.sin(40 * t) - 40 * Math.cos(40 * t) + 40 * Math.exp(-t)) / 1601);
  }

  @Test
  void aPulseBetweenTwoRowsIsNotMissed() {
    assertExact(
        Circuits.lowPass("1000 [V] * (after(0.701 [s]) - after(0.702 [s]))"),
        "C.voltage",
        t -> t < 0.7 ? 0 : 1000 * (Math.exp(0.702 - t) - Math.exp(0.701 - t)));
  }

  @Test
  void aJumpThatNoAfterAnnouncesIsFound() {
    assertExact(
        Circuits.lowPass("1 [V] * max(0, sign(time - 0.7 [s]))"),
        "C.voltage",
        t -> t < 0.7 ? 0 : 1 - Math.exp(0.7 - t));
  }

  @Test
  void aJumpOnARowSharesChargeAtOnce() {
    assertExact(
        Circuits.divider("4 [V] * after(1 [s])"),
        "C2.voltage",
        t -> t < 1 ? 0 : Math.exp((1 - t) / 4));
  }

  @Test
  void storesThatDependOnEachOtherShareTheirFirstCharge() {
    assertExact(
        Circuits.circuit(
            "a",
            "C1 : Capacitor (a -> g) = 1 [F]",
            "C2 : Capacitor (a -> g) = 3 [F] { initial = 4 [V]; }",
            "R : Resistor (a -> g) = 1 [ohm]"),
        "a.voltage",
        t -> 3 * Math.exp(-t / 4));
  }

  @Test
  void aForcedInductorShowsTheInputsDerivative() {
    assertExact(
        Circuits.circuit(
            "a",
            "Is : CurrentSource (g -> a) = 1 [A] * exp(-(time / 2 [s]) ^ 2) * sqrt(1 + time / 1 [s])",
            "L : Inductor (a -> g) = 2 [H]"),
        "L.voltage",
        t -> Math.exp(-t * t / 4) * (1 / Math.sqrt(1 + t) - t * Math.sqrt(1 + t)));
  }

  @Test
  void anInputWithNoDerivativeAtTheEndsSpoilsNothing() {
    String text = Circuits.lowPass("1 [V] * sqrt(time * (4 [s] - time) / 1 [s^2])");
    assertExact(text, "a.voltage", t -> Math.sqrt(t * (4 - t)));
    assertEquals(0, solve(text, "a.voltage", Simulation.Method.EULER, 0.5, 4).values()[0]);
  }

  @Test
  void aSeriesIsFollowedThroughItsBends(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("ramp.csv"), "time,level\n0,0\n0.7,1.4\n9,1.4\n");
    String value = "csv(\"" + file.toString().replace('\\', '/') + "\", \"level\") [V]";
    DoubleUnaryOperator ramp = t -> t < 0 ? 0 : 2 * (t - 1 + Math.exp(-t));
    assertExact(
        Circuits.lowPass(value),
        "C.voltage",
        t -> ramp.applyAsDouble(t) - ramp.applyAsDouble(t - 0.7));
    assertExact(
        Circuits.circuit(
            "a", "Vs : VoltageSource (g -> a) = " + value, "C : Capacitor (a -> g) = 3 [F]"),
        "C.current",
        t -> t < 0.7 ? 6 : 0);
  }

  @Test
  void aStiffSystemKeepsItsSlowMode() {
    assertExact(
        Circuits.circuit(
            "a, b, c",
            "Vs : VoltageSource (g -> a) = 1 [V]",
            "R : Resistor (a -> b) = 1 [ohm]",
            "L : Inductor (b -> c) = 1e-12 [H]",
            "C : Capacitor (c -> g) = 1 [F]"),
        "C.voltage",
        t -> 1 - Math.exp(-t));
  }

  @Test
  void eulersMethodsFollowTheirRecurrences() {
    String text = Circuits.lowPass("1 [V]");
    assertArrayEquals(
        new double[] {0, 0.5, 0.875},
        solve(text, "C.voltage", Simulation.Method.EULER, 0.5, 0, 0.5, 1.5).values(),
        1e-15);
    assertArrayEquals(
        new double[] {0, 0.5, 0.875},
        solve(text, "C.voltage", Simulation.Method.BACKWARD_EULER, 1, 0, 1, 3).values(),
        1e-15);
  }

  @Test
  void aLongRunWithASteadyInputTakesLongSteps() {
    assertEquals(
        1 - Math.exp(-1),
        solve(Circuits.ladder(1), "C1.voltage", Simulation.Method.DEFAULT, 1e-8, 0, 1).values()[1],
        1e-12);
  }

  @Test
  void aRecurrenceThatWouldTakeTooLongEndsEarly() {
    assertArrayEquals(
        new double[] {0, 1},
        solve(Circuits.ladder(60), "C1.voltage", Simulation.Method.EULER, 1e-3, 0, 1, 1e5).times());
  }

  @Test
  void theComparisonFindsTheLargestDifference() {
    Simulated run =
        Simulated.of(
            Circuits.lowPass("2 [V]"), "duration = 1 [s]; step = 0.25 [s]; method = euler;");
    run.values("R.current")[2] += 0.1;
    Comparison.Column worst =
        Comparison.of(run.model(), run.study(), run.columns()).worst().orElseThrow();
    assertEquals("R.current", worst.simulated().variable().name());
    assertEquals(0.1, worst.difference(), 1e-12);
    assertEquals(0.05, worst.share(), 1e-12);
  }
}
