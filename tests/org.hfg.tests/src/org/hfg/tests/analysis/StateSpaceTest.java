package org.hfg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hfg.analysis.Attempt;
import org.hfg.analysis.algebra.Complex;
import org.hfg.analysis.algebra.Matrix;
import org.hfg.analysis.statespace.FrequencyResponse;
import org.hfg.analysis.statespace.StateSpace;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.physics.Part;
import org.hfg.core.source.Diagnostic;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The matrices, poles and frequency response, against closed forms. */
class StateSpaceTest {
  private static StateSpace space(String text) {
    return StateSpace.of(Models.of(text));
  }

  private static void assertMatrix(Matrix matrix, double... byRows) {
    assertEquals(byRows.length, matrix.rows() * matrix.columns());
    for (int i = 0; i < byRows.length; i++) {
      assertEquals(
          byRows[i],
          matrix.get(i / matrix.columns(), i % matrix.columns()),
          1e-13 * Math.abs(byRows[i]),
          "entry " + i);
    }
  }

  private static int output(StateSpace space, String name) {
    return space.outputs().stream().map(Variable::name).toList().indexOf(name);
  }

  private static Diagnostic obstacle(String text) {
    SystemModel model = Models.of(text);
    return Attempt.of(() -> StateSpace.of(model)).obstacle().orElseThrow();
  }

  @Test
  void theMotorHasThePapersMatrices() {
    StateSpace space = space(Circuits.MOTOR);
    assertEquals(
        List.of("L.current", "J.speed"), space.states().stream().map(Variable::name).toList());
    assertMatrix(space.a(), -100, -1000, 2, -0.02);
    assertMatrix(space.b(), 100, 0);
    assertEquals(
        "d(L.current)/dt = -100 * L.current - 1000 * J.speed + 100 * Vs",
        space.equations().get(0).toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {Circuits.MOTOR, Circuits.BONDS})
  void theOutputsAreTheDefaultColumns(String text) {
    Simulated run = Simulated.of(text, "duration = 1 [ms]; step = 1 [ms];");
    assertEquals(run.study().head().columns(), StateSpace.of(run.model()).outputs());
  }

  @Test
  void valuesFarApartLoseNoDigitAndLeaveZerosExact() {
    assertMatrix(space(Circuits.RAM).a(), -250, -2e7, 0, 0.002 / 30, 0, -1 / 30.0, 0, 5000, 0);
    StateSpace leak =
        space(
            Circuits.circuit(
                "a, b",
                "C : Capacitor (a -> g) = 1 [F]",
                "wire : Resistor (a -> b) = 1e-9 [ohm]",
                "leak : Resistor (b -> g) = 1e12 [ohm]"));
    assertMatrix(leak.a(), -1e-12);
  }

  @Test
  void aLoopOfCapacitorsNeedsTheInputsDerivative() {
    StateSpace space = space(Circuits.divider("1 [V]"));
    assertMatrix(space.a(), -0.25);
    assertMatrix(space.b(), 0.25);
    assertMatrix(space.e(), 0.75);
    assertEquals(0.75, space.f().get(output(space, "Vs.current"), 0), 1e-15);
  }

  @Test
  void aBalancedBridgeIsAnAlgebraicLoopThatPassesNothing() {
    StateSpace space =
        space(
            Circuits.circuit(
                "a, b, c",
                "Vs : VoltageSource (g -> a) = 1 [V]",
                "R1 : Resistor (a -> b) = 1 [ohm]",
                "R2 : Resistor (b -> g) = 3 [ohm]",
                "R3 : Resistor (a -> c) = 7 [ohm]",
                "R4 : Resistor (c -> g) = 21 [ohm]",
                "R5 : Resistor (b -> c) = 11 [ohm]"));
    assertEquals(List.of(), space.poles());
    assertEquals(0, space.d().get(output(space, "R5.current"), 0));
    assertEquals(0.75, space.d().get(output(space, "b.voltage"), 0), 1e-15);
  }

  @Test
  void aShortJoinsTwoCapacitorsIntoOneState() {
    assertMatrix(
        space(
                Circuits.circuit(
                    "a, b",
                    "C1 : Capacitor (a -> g) = 1 [F]",
                    "wire : Resistor (a -> b) = 0 [ohm]",
                    "C2 : Capacitor (b -> g) = 3 [F]",
                    "R : Resistor (b -> g) = 2 [ohm]"))
            .a(),
        -0.125);
  }

  @Test
  void aLinearLawWithATermOfItsOwnAndASourceWithNoValueAreInputs() {
    StateSpace space =
        space(
            Circuits.circuit(
                "a",
                "cell : Element (a -> g) { law voltage = 2 [ohm] * current + 3 [V]; }",
                "Is : CurrentSource (g -> a)",
                "C : Capacitor (a -> g) = 5 [F]"));
    assertEquals(List.of("cell", "Is"), space.inputs().stream().map(Part::name).toList());
    assertMatrix(space.a(), -0.1);
    assertMatrix(space.b(), 0.1, 0.2);
  }

  @Test
  void aLadderHasItsKnownPoles() {
    List<Complex> poles = space(Circuits.ladder(30)).poles();
    for (int k = 0; k < 30; k++) {
      assertEquals(
          -4 * Math.pow(Math.sin((2 * k + 1) * Math.PI / 122), 2), poles.get(k).real(), 1e-12);
      assertEquals(0, poles.get(k).imaginary());
    }
  }

  @Test
  void aLosslessCircuitHasPolesOnTheAxisWhateverItsUnits() {
    List<Complex> poles =
        space(
                Circuits.circuit(
                    "a", "C : Capacitor (a -> g) = 1 [pF]", "L : Inductor (a -> g) = 1 [H]"))
            .poles();
    assertEquals(0, poles.get(0).real());
    assertEquals(1e6, poles.get(0).imaginary(), 1e-6);
    assertEquals(-1e6, poles.get(1).imaginary(), 1e-6);
  }

  @Test
  void theFrequencyResponseCountsTheInputsDerivative() {
    StateSpace space = space(Circuits.divider("1 [V]"));
    FrequencyResponse response = FrequencyResponse.at(space, 0, 0.25);
    assertEquals(0.25 / Math.sqrt(2), response.magnitudes(output(space, "b.voltage"))[0], 1e-14);
    assertEquals(45, response.phases(output(space, "b.voltage"))[0], 1e-12);
  }

  @Test
  void thePhaseOfThreeStagesRunsOnToThreeQuartersOfATurn() {
    StateSpace space = space(Circuits.ladder(3));
    double[] phases = FrequencyResponse.of(space, 0).phases(output(space, "n3.voltage"));
    assertEquals(-270, phases[phases.length - 1], 4);
  }

  @Test
  void whatHasNoStateSpaceSaysWhy() {
    String law =
        Circuits.circuit(
            "a",
            "C : Capacitor (a -> g) = 1 [F]",
            "D : Element (a -> g) { law current = 1 [S] * voltage * FACTOR; }");
    assertEquals("nonlinear-law", obstacle(law.replace("FACTOR", "voltage / 1 [V]")).code());
    assertEquals("time-varying-law", obstacle(law.replace("FACTOR", "time / 1 [s]")).code());
    assertEquals("no-physical-part", obstacle("system S { buffer b; }").code());
    assertEquals(
        "too-large-to-analyse", obstacle(Circuits.ladder(StateSpace.MOST_STATES + 1)).code());
    assertEquals(
        "ill-posed-network",
        obstacle(
                Circuits.circuit(
                    "a",
                    "R : Resistor (a -> g) = 1 [ohm]",
                    "N : Element (a -> g) { law voltage = -1 [ohm] * current; }"))
            .code());
  }
}
