package org.hfg.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hfg.core.result.EnergyBalance;
import org.hfg.core.source.ModelException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default method keeps every column within the tolerance over the whole run. */
class ToleranceTest {
  private static final String TANK =
      """
      part C : Capacitor (a -> g) = 1 [F] { initial = 1 [V]; }
      part L : Inductor (a -> g) = 1 [H];
      """;

  private static Marched charged(String current, String settings) {
    return Marched.circuit(
        "a",
        "part I : CurrentSource (g -> a) = 1 [A] * ("
            + current
            + ");\npart C : Capacitor (a -> g) = 1 [F];",
        settings);
  }

  @Test
  void ringingKeepsItsPhaseOverManyPeriodsBetweenRows() {
    Marched.circuit("a", TANK, "duration = 3000 [s]; step = 500 [s];")
        .follows("a.voltage", Math::cos)
        .follows("L.current", Math::sin);
  }

  @Test
  void strictToleranceIsMet() {
    Marched.circuit("a", TANK, "duration = 20 [s]; step = 0.1 [s]; tolerance = 1e-9;")
        .follows("a.voltage", Math::cos);
  }

  @Test
  void faintRingingBesideALargeSlowCircuitIsFollowed() {
    Marched.circuit(
            "a, b",
            """
        part big : Capacitor (b -> g) = 1 [F] { initial = 1e5 [V]; }
        part R : Resistor (b -> g) = 1 [ohm];
        part C : Capacitor (a -> g) = 1 [mF] { initial = 1e-7 [V]; }
        part L : Inductor (a -> g) = 10 [mH];
        """,
            "duration = 1 [s]; step = 0.25 [s];")
        .follows("a.voltage", t -> 1e-7 * Math.cos(Math.sqrt(1e5) * t))
        .follows("b.voltage", t -> 1e5 * Math.exp(-t));
  }

  @Test
  void sourceWhosePeriodDividesTheStepIsNotAliased() {
    charged("sin(2 * pi * 64 [Hz] * time) ^ 2", "duration = 4 [s]; step = 1 [s];")
        .follows("a.voltage", t -> t / 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1e6 * (after(1.37 [s]) - after(1.370001 [s]))",
        "1e4 * max(0, 1 - abs(time - 1.37 [s]) / 0.1 [ms])",
        "1e4 / sqrt(pi) * exp(-(((time - 1.37 [s]) / 0.1 [ms]) ^ 2))",
        "1e6 / pi / (1 + ((time - 1.37 [s]) / 1 [us]) ^ 2)",
        "2500 * (1 + sign(1e-8 [s^2] - (time - 1.37 [s]) ^ 2))"
      })
  void pulseBetweenRowsIsNotMissed(String unitPulse) {
    charged(unitPulse, "duration = 4 [s]; step = 1 [s];")
        .follows("a.voltage", t -> t < 1.37 ? 0 : 1);
  }

  @Test
  void sourceThatStartsVeryFlatIsFollowed() {
    charged("(time / 1 [s]) ^ 9", "duration = 1 [s]; step = 0.01 [s];")
        .follows("a.voltage", t -> Math.pow(t, 10) / 10);
  }

  @Test
  void kinksTurnADerivativeAtOnce() {
    Marched.circuit(
            "a",
            """
        part V : VoltageSource (g -> a) = 1 [V] * abs(sin(pi * time / 1 [s]));
        part C : Capacitor (a -> g) = 1 [F];
        """,
            "duration = 5 [s]; step = 0.125 [s];")
        .follows("C.current", t -> Math.PI * Math.cos(Math.PI * (t % 1)));
  }

  @Test
  void seriesIsFollowedThroughEachOfItsRows(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("spike.csv"), "time,level\n0,0\n0.4,0\n0.401,1000\n0.402,0\n1,0\n3,2\n");
    charged(
            "csv(\"" + file.toString().replace('\\', '/') + "\", \"level\")",
            "duration = 3 [s]; step = 0.5 [s];")
        .follows("a.voltage", t -> (t > 0.4 ? 1 : 0) + (t > 1 ? (t - 1) * (t - 1) / 2 : 0));
  }

  @Test
  void currentThroughAStiffParasiticIsRight() {
    Marched.circuit(
            "a, b",
            """
        part V : VoltageSource (g -> a) = 1 [V] * (1 - cos(314 [1/s] * time));
        part R : Resistor (a -> b) = 1 [mohm];
        part C : Capacitor (b -> g) = 1 [pF];
        """,
            "duration = 40 [ms]; step = 0.1 [ms];")
        .follows("R.current", t -> 314e-12 * Math.sin(314 * t));
  }

  @Test
  void resistancesMaySpanManyOrdersOfMagnitude() {
    Marched.circuit(
            "a, b, c",
            """
        part V : VoltageSource (g -> a) = 4 [V];
        part high : Resistor (a -> b) = 1e15 [ohm];
        part strap : Resistor (b -> c) = 1e-9 [ohm];
        part leak : Resistor (c -> g) = 1e15 [ohm];
        part C : Capacitor (c -> g) = 2e-15 [F];
        """,
            "duration = 3 [s]; step = 0.1 [s];")
        .follows("b.voltage", t -> 2 * (1 - Math.exp(-t)))
        .follows("strap.current", t -> 2e-15 * (1 + Math.exp(-t)));
  }

  @Test
  void balancedBridgeStaysAtZero() {
    Marched.circuit(
            "a, b, c",
            """
        part V : VoltageSource (g -> a) = 1 [V] * sin(5 [1/s] * time);
        part R1 : Resistor (a -> b) = 0.1 [ohm];
        part R2 : Resistor (b -> g) = 0.7 [ohm];
        part R3 : Resistor (a -> c) = 0.3 [ohm];
        part R4 : Resistor (c -> g) = 2.1 [ohm];
        part L : Inductor (b -> c) = 1 [H];
        """,
            "duration = 10 [s]; step = 0.1 [s];")
        .follows("L.current", t -> 0)
        .follows("b.voltage", t -> 0.875 * Math.sin(5 * t));
  }

  @Test
  void rowsNearTheTurnOfAWaveAreRight() {
    Marched.circuit(
            "a, b",
            """
        part V : VoltageSource (g -> a) = 1 [V] * sin(3 [1/s] * time);
        part R1 : Resistor (a -> g) = 1 [ohm];
        part I : CurrentSource (g -> b) = 1 [A] * after(0.73 [s]);
        part R2 : Resistor (b -> g) = 1 [ohm];
        """,
            "duration = 2 [s]; step = 0.125 [s];")
        .follows("R1.current", t -> Math.sin(3 * t));
  }

  @Test
  void storesAtADeadEndStayEmpty() {
    Marched.circuit(
            "a, b, c, d",
            """
        part V : VoltageSource (g -> a) = 1e5 [V] * sin(1 [1/s] * time);
        part R : Resistor (a -> b) = 1e9 [ohm];
        part load : Resistor (b -> g) = 3e9 [ohm];
        part L1 : Inductor (b -> c) = 2.5e10 [H];
        part L2 : Inductor (d -> c) = 1.5e10 [H];
        part C1 : Capacitor (c -> d) = 5e-11 [F];
        part C2 : Capacitor (d -> c) = 9e-11 [F];
        """,
            "duration = 2 [s]; step = 0.125 [s];")
        .follows("L1.current", t -> 0)
        .follows("d.voltage", t -> 7.5e4 * Math.sin(t));
  }

  @Test
  void resultTooLongToKeepIsStreamed() {
    Marched.circuit("a", TANK, "duration = 3 [s]; step = 10 [us];").follows("a.voltage", Math::cos);
  }

  @Test
  void heatBalances() {
    Marched result =
        Marched.system(
                """
        ground outside : Thermal; point room, wall : Thermal;
        part heater : HeatSource (outside -> room) = 2 [W];
        part air : HeatCapacity (room -> outside) = 1 [J/K];
        part inner : ThermalResistor (room -> wall) = 0.5 [K/W];
        part outer : ThermalResistor (wall -> outside) = 0.5 [K/W];
        """,
                "duration = 3 [s]; step = 1 [s];")
            .balances(1e-6);
    assertEquals(6, result.energy(EnergyBalance.Role.SUPPLIED), 1e-9);
    assertEquals(2 * (1 - Math.exp(-3)), result.energy(EnergyBalance.Role.STORED), 1e-5);
  }

  @Test
  void sourceWithNoValueIsNamedWithItsTime() {
    Marched.assertSays(
        Marched.refusal(
            ModelException.Kind.NO_SOLUTION,
            "a",
            """
        part V : VoltageSource (g -> a) = 1 [V] * log(time / 1 [s]);
        part R : Resistor (a -> g) = 1 [ohm];
        """,
            "duration = 1 [s]; step = 1 [s];"),
        "no-value",
        "'V'",
        "0 s");
  }

  @Test
  void overflowIsRefused() {
    Marched.assertSays(
        Marched.refusal(
            ModelException.Kind.NO_SOLUTION,
            "a",
            """
        part C : Capacitor (a -> g) = 1 [F] { initial = 1 [V]; }
        part N : Element (a -> g) { law voltage = -1 [ohm] * current; }
        """,
            "duration = 1000 [s]; step = 1 [s];"),
        "diverges",
        "'C'");
  }
}
