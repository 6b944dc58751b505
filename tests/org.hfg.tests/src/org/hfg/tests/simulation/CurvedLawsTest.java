package org.hfg.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Laws that are not linear: smooth, steep, kinked and jumping ones, and those with no solution. */
class CurvedLawsTest {
  private static final String SECONDS = "duration = 4 [s]; step = 0.07 [s];";
  private static final String CHARGED =
      "part C : Capacitor (a -> g) = 1 [F] { initial = 1 [V]; }\n";
  private static final String DIODE =
      "{ law current = 1e-12 [A] * (exp(voltage / 25 [mV]) - 1); }\n";

  private static String element(String law) {
    return "part E : Element (a -> g) { law " + law + "; }\n";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "current = 1 [A] * sqrt(voltage / 1 [V])",
        "current = 1 [A] * (voltage / 1 [V]) ^ 0.5",
        "current = 1 [A] * sign(voltage) * sqrt(abs(voltage) / 1 [V])",
        "voltage = 1 [V/A^2] * current * abs(current)"
      })
  void storeDrainsEmptyAndStaysSo(String law) {
    Marched.circuit("a", CHARGED + element(law), SECONDS)
        .follows("a.voltage", t -> Math.pow(Math.max(0, 1 - t / 2), 2))
        .follows("E.current", t -> Math.max(0, 1 - t / 2))
        .balances(1e-5);
  }

  @Test
  void bridgeRectifierStartsFromRestAndHoldsItsCharge() {
    StringBuilder parts =
        new StringBuilder(
            """
            part V : VoltageSource (g -> a) = 10 [V] * sin(2 * pi * 50 [Hz] * time);
            part R : Resistor (a -> b) = 1 [ohm];
            part C : Capacitor (p -> n) = 100 [uF];
            part load : Resistor (p -> n) = 1 [kohm];
            """);
    String[] ends = {"b -> p", "g -> p", "n -> b", "n -> g"};
    for (int i = 0; i < ends.length; i++) {
      parts.append("part D" + i + " : Element (" + ends[i] + ") " + DIODE);
    }

    double[] charge =
        Marched.circuit(
                "a, b, p, n",
                parts.toString(),
                "duration = 20 [ms]; step = 1 [ms]; record C.voltage;")
            .balances(1e-4)
            .column("C.voltage");

    // Two diodes drop about 0.6 V each; between the peaks the load alone drains the capacitor.
    assertEquals(8.77, charge[5], 0.02);
    assertEquals(charge[5], charge[15], 1e-3);
    assertEquals(charge[8] * Math.exp(-0.04), charge[12], 1e-3);
  }

  @Test
  void storeFillsFromTheFootOfARoot() {
    Marched.circuit(
            "a",
            """
        part I : CurrentSource (g -> a) = 3 [A/s] * time;
        part C : Capacitor (a -> g) = 1 [F];
        """
                + element("current = 1 [A] * sqrt(voltage / 1 [V])"),
            SECONDS)
        .follows("a.voltage", t -> t * t)
        .follows("E.current", t -> t);
  }

  @Test
  void diodeDischargesAStoreLogarithmically() {
    Marched.circuit("a", CHARGED + "part D : Element (a -> g) " + DIODE, SECONDS)
        .follows("a.voltage", t -> -0.025 * Math.log(Math.exp(-40) + 4e-11 * t));
  }

  @Test
  void diodeBridgeWithAFloatingLoadRectifies() {
    Marched result =
        Marched.circuit(
            "a, p, n",
            """
        part V : VoltageSource (g -> a) = 300 [V] * sin(3 [1/s] * time);
        part R : Resistor (p -> n) = 100 [ohm];
        """
                + "part D1 : Element (a -> p) "
                + DIODE
                + "part D2 : Element (g -> p) "
                + DIODE
                + "part D3 : Element (n -> a) "
                + DIODE
                + "part D4 : Element (n -> g) "
                + DIODE,
            SECONDS);
    result.follows(
        "R.voltage",
        t -> {
          double supply = Math.abs(300 * Math.sin(3 * t));
          double load = supply;
          for (int round = 0; round < 50; round++) {
            load = supply - 0.05 * Math.log1p(load * 1e10);
          }
          return load;
        });
  }

  @Test
  void blockingDiodeBehindACoilTakesTheWholeVoltage() {
    Marched.circuit(
            "a, b",
            """
        part V : VoltageSource (g -> b) = 2 [V] * after(1 [s]) - 1 [V] - 2 [V] * after(2 [s]);
        part L : Inductor (b -> a) = 1 [H];
        """
                + element("current = max(0, voltage) / 1 [ohm]"),
            SECONDS)
        .follows(
            "E.voltage",
            t -> {
              double current =
                  t < 2 ? 1 - Math.exp(1 - t) : (2 - Math.exp(-1)) * Math.exp(2 - t) - 1;
              return current > 0 ? current : -1;
            });
  }

  @Test
  void dryFrictionSticksAndSlips() {
    Marched.system(
            """
        ground frame : Translational; point body : Translational;
        part m : Mass (body -> frame) = 1 [kg] { initial = 1 [m/s]; }
        part push : ForceSource (frame -> body) = 1 [N/s] * time * after(1 [s]);
        part rub : Element (body -> frame) { law force = 2 [N] * sign(velocity); }
        """,
            SECONDS)
        .follows("body.velocity", t -> t < 2 ? Math.max(0, 1 - 2 * t) : (t - 2) * (t - 2) / 2)
        .follows("rub.force", t -> t < 0.5 ? 2 : t < 1 ? 0 : Math.min(t, 2))
        .balances(1e-5);
  }

  @Test
  void constantPowerLoadTakesTheHighVoltage() {
    Marched.circuit(
            "a, b",
            """
        part V : VoltageSource (g -> b) = 10 [V];
        part R : Resistor (b -> a) = 1 [ohm];
        """
                + element("voltage * current = 4 [W/s] * time + 1 [W]"),
            SECONDS)
        .follows("a.voltage", t -> 5 + Math.sqrt(24 - 4 * t));
  }

  @Test
  void coefficientMayChangeWithTime() {
    Marched.circuit("a", CHARGED + element("current = voltage * time * 1 [S/s]"), SECONDS)
        .follows("a.voltage", t -> Math.exp(-t * t / 2));
  }

  @Test
  void lawThatLosesItsSolutionIsNamedWithTheTime() {
    Marched.assertSays(
        Marched.refusal(
            ModelException.Kind.NO_SOLUTION,
            "a, b",
            """
        part V : VoltageSource (g -> b) = 10 [V];
        part R : Resistor (b -> a) = 1 [ohm];
        """
                + element("voltage * current = 10 [W/s] * time"),
            SECONDS),
        "law-not-solved",
        "'E'",
        "2.5 s");
  }

  @Test
  void rootOfANegativeNumberIsRefused() {
    Marched.assertSays(
        Marched.refusal(
            ModelException.Kind.NO_SOLUTION,
            "a",
            CHARGED
                + "part I : CurrentSource (a -> g) = 1 [A];\n"
                + element("current = 1 [A] * sqrt(voltage / 1 [V])"),
            SECONDS),
        "law-out-of-range",
        "'E'",
        "0.6");
  }

  @Test
  void blowUpInFiniteTimeIsRefused() {
    Diagnostic refusal =
        Marched.refusal(
            ModelException.Kind.NO_SOLUTION,
            "a",
            CHARGED + element("current = -1 [A/V^2] * voltage ^ 2"),
            SECONDS);
    assertTrue(refusal.message().contains(" 1 s"), refusal.message());
  }
}
