package org.hfg.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hfg.core.result.EnergyBalance;
import org.hfg.core.source.ModelException;
import org.junit.jupiter.api.Test;

/** Stores that the network ties to each other or to sources, and the jumps that they make. */
class DependentStoresTest {
  private static final String SECONDS = "duration = 3 [s]; step = 0.25 [s];";

  @Test
  void capacitorAcrossASourceDrawsItsDerivative() {
    Marched.circuit(
            "a",
            """
        part V : VoltageSource (g -> a) = 2 [V] * sin(7 [1/s] * time) * exp(-time / 2 [s]);
        part C : Capacitor (a -> g) = 3 [F];
        """,
            SECONDS)
        .follows(
            "C.current", t -> 6 * (7 * Math.cos(7 * t) - Math.sin(7 * t) / 2) * Math.exp(-t / 2))
        .balances(1e-3);
  }

  @Test
  void pointBetweenSeriesInductorsDividesTheVoltage() {
    Marched.circuit(
            "a, b, c",
            """
        part V : VoltageSource (g -> a) = 12 [V];
        part R : Resistor (a -> b) = 4 [ohm];
        part L1 : Inductor (b -> c) = 3 [H];
        part L2 : Inductor (c -> g) = 1 [H];
        """,
            SECONDS)
        .follows("c.voltage", t -> 3 * Math.exp(-t))
        .follows("L2.current", t -> 3 * (1 - Math.exp(-t)));
  }

  @Test
  void gearedInertiasShareTheirMomentum() {
    Marched.system(
            """
        ground frame : Rotational; point fast, slow : Rotational;
        part rotor : Inertia (fast -> frame) = 0.1 [kg*m^2] { initial = 10 [rad/s]; }
        part gear : Transformer (fast -> frame, frame -> slow) = 5;
        part drum : Inertia (slow -> frame) = 10 [kg*m^2];
        part bearing : RotaryDamper (slow -> frame) = 12.5 [N*m*s/rad];
        """,
            SECONDS)
        .follows("fast.speed", t -> 2 * Math.exp(-t))
        .follows("slow.speed", t -> 0.4 * Math.exp(-t))
        .balances(1e-6);
  }

  @Test
  void gyratorTiesACapacitorToAnInductor() {
    Marched.circuit(
            "a, b",
            """
        part C : Capacitor (a -> g) = 1 [F] { initial = 2 [V]; }
        part G : Gyrator (a -> g, g -> b) = 2 [ohm];
        part L : Inductor (b -> g) = 12 [H];
        part R : Resistor (a -> g) = 0.25 [ohm];
        """,
            SECONDS)
        .follows("a.voltage", t -> 0.5 * Math.exp(-t))
        .balances(1e-6);
  }

  @Test
  void rowAtAJumpShowsTheValuesJustAfterIt() {
    Marched.circuit(
            "a, b",
            """
        part V : VoltageSource (g -> a) = 4 [V] * (after(0.9 [s]) + after(1.8 [s]));
        part C1 : Capacitor (a -> b) = 1 [F];
        part C2 : Capacitor (b -> g) = 3 [F];
        part R : Resistor (b -> g) = 0.25 [ohm];
        """,
            "duration = 1.8 [s]; step = 0.3 [s];")
        .follows("b.voltage", t -> (t > 0.8 ? Math.exp(0.9 - t) : 0) + (t > 1.7 ? 1 : 0))
        .balances(1e-6);
  }

  @Test
  void sourceOverridesAStatedInitialAndHalfItsWorkIsLost() {
    Marched result =
        Marched.circuit(
                "a",
                """
        part V : VoltageSource (g -> a) = 5 [V];
        part C : Capacitor (a -> g) = 2 [F] { initial = 1 [V]; }
        """,
                SECONDS)
            .follows("C.voltage", t -> 5)
            .follows("C.current", t -> 0);
    assertEquals(List.of("initial-jumps"), result.warnings());
    assertEquals(40, result.energy(EnergyBalance.Role.SUPPLIED), 1e-9);
    assertEquals(24, result.energy(EnergyBalance.Role.STORED), 1e-9);
    assertEquals(16, result.energy(EnergyBalance.Role.DISSIPATED), 1e-9);
  }

  @Test
  void currentSourceSplitsBetweenInductorsByFlux() {
    Marched.circuit(
            "a",
            """
        part I : CurrentSource (g -> a) = 4 [A];
        part L1 : Inductor (a -> g) = 1 [H];
        part L2 : Inductor (a -> g) = 3 [H];
        """,
            SECONDS)
        .follows("L1.current", t -> 3)
        .follows("L2.current", t -> 1)
        .follows("a.voltage", t -> 0)
        .balances(1e-9);
  }

  @Test
  void idealSwitchChangesWhichStoresAreTied() {
    Marched.circuit(
            "a, b",
            """
        part C1 : Capacitor (a -> g) = 1 [F] { initial = 8 [V]; }
        part S : Element (a -> b) { law after(1.1 [s]) * voltage = (1 - after(1.1 [s])) * current * 1 [ohm]; }
        part C2 : Capacitor (b -> g) = 3 [F];
        """,
            SECONDS)
        .follows("a.voltage", t -> t < 1.1 ? 8 : 2)
        .follows("b.voltage", t -> t < 1.1 ? 0 : 2)
        .balances(1e-9);
  }

  @Test
  void initialsMustAgreeThroughATransformerAndAClosedSwitch() {
    String parts =
        """
        part C1 : Capacitor (a -> g) = 1 [F] { initial = 0.3 [V]; }
        part T : Transformer (a -> g, g -> b) = 3;
        part S : Element (b -> c) { law voltage = after(10 [s]) * current * 1 [ohm]; }
        part C2 : Capacitor (c -> g) = 1 [F] { initial = VALUE [V]; }
        """;
    assertEquals(
        List.of(),
        Marched.circuit("a, b, c", parts.replace("VALUE", "0.1"), SECONDS)
            .follows("c.voltage", t -> 0.1)
            .warnings());
    Marched.assertSays(
        Marched.refusal(
            ModelException.Kind.WRONG_INPUT, "a, b, c", parts.replace("VALUE", "0.3"), SECONDS),
        "contradicting-initials",
        "'C1'",
        "'C2'");
  }

  @Test
  void sourcesThatConflictThroughATransformerAreNamed() {
    Marched.assertSays(
        Marched.refusal(
            ModelException.Kind.WRONG_INPUT,
            "a, b",
            """
        part V : VoltageSource (g -> a) = 5 [V];
        part T : Transformer (a -> g, g -> b) = 3;
        part E : Element (b -> g) { law voltage = 1 [V]; }
        """,
            SECONDS),
        "source-loop",
        "'V'",
        "'T'",
        "'E'");
  }

  @Test
  void lawsThatCancelAreNamed() {
    Marched.assertSays(
        Marched.refusal(
            ModelException.Kind.WRONG_INPUT,
            "a",
            """
        part I : CurrentSource (g -> a) = 1 [A];
        part R : Resistor (a -> g) = 2 [ohm];
        part N : Element (a -> g) { law voltage = -2 [ohm] * current; }
        """,
            SECONDS),
        "undetermined",
        "'a'",
        "'R'",
        "'N'");
  }
}
