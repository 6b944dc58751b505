package org.hfg.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Euler's method and its implicit twin are exactly their difference equations, and an unstable step
 * is refused.
 */
class FixedStepTest {
  private static final String EULER = "method = euler; duration = 4 [s]; step = ";
  private static final String DECAY =
      """
      part C : Capacitor (a -> g) = 1 [F] { initial = 1 [V]; }
      part R : Resistor (a -> g) = 1 [ohm];
      """;

  private static double[] rows(int count, DoubleUnaryOperator ofRow) {
    return IntStream.range(0, count).mapToDouble(ofRow::applyAsDouble).toArray();
  }

  private static Marched march(String points, String parts, String method) {
    return Marched.circuit(
        points, parts, "duration = 4 [s]; step = 0.25 [s]; method = " + method + ";");
  }

  @Test
  void decayIsAGeometricSeries() {
    assertArrayEquals(
        rows(17, k -> Math.pow(0.75, k)), march("a", DECAY, "euler").column("a.voltage"), 1e-14);
    assertArrayEquals(
        rows(17, k -> Math.pow(1.25, -k)),
        march("a", DECAY, "backwardEuler").column("a.voltage"),
        1e-14);
  }

  @Test
  void dictatedStoreDrawsTheDifferenceOfItsSource() {
    String parts =
        """
        part V : VoltageSource (g -> a) = 1 [V/s^2] * time ^ 2;
        part C : Capacitor (a -> g) = 4 [F];
        """;
    assertArrayEquals(
        rows(17, k -> 2 * k + 1), march("a", parts, "euler").column("C.current"), 1e-12);
    assertArrayEquals(
        rows(17, k -> Math.max(0, 2 * k - 1)),
        march("a", parts, "backwardEuler").column("C.current"),
        1e-12);
  }

  @Test
  void curvedLawIsMetAtEachRow() {
    double[] voltages =
        march(
                "a",
                DECAY + "part E : Element (a -> g) { law current = 1 [A/V^3] * voltage ^ 3; }",
                "euler")
            .column("a.voltage");
    for (int k = 1; k < voltages.length; k++) {
      double v = voltages[k - 1];
      assertEquals(v - 0.25 * (v + v * v * v), voltages[k], 1e-9);
    }
  }

  @Test
  void growthBelowTenfoldOrOfTheModelsOwnIsAllowed() {
    String tank =
        "part C : Capacitor (a -> g) = 1 [F] { initial = 1 [V]; } part L : Inductor (a -> g) = 1 [H];";
    assertEquals(
        181,
        Marched.circuit("a", tank, "method = euler; duration = 18 [s]; step = 0.1 [s];")
            .rows()
            .size());
    assertEquals(
        461,
        Marched.circuit("a", tank, "method = euler; duration = 46 [s]; step = 0.1 [s];")
            .rows()
            .size());
    Marched.assertSays(
        Marched.refusal(
            ModelException.Kind.NO_SOLUTION,
            "a",
            tank,
            "method = euler; duration = 47 [s]; step = 0.1 [s];"),
        "unstable-step");
    String growing = DECAY + "part N : Element (a -> g) { law current = -5 [S] * voltage; }";
    assertArrayEquals(
        rows(17, k -> Math.pow(2, k)), march("a", growing, "euler").column("a.voltage"), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 300})
  void refusalNamesAStepThatDoes(int sections) {
    StringBuilder parts = new StringBuilder("part V : VoltageSource (g -> n0) = 1 [V];\n");
    for (int i = 1; i <= sections; i++) {
      parts.append("part R" + i + " : Resistor (n" + (i - 1) + " -> n" + i + ") = 1 [ohm];\n");
      parts.append(
          "part C" + i + " : Capacitor (n" + i + " -> g) = " + (i == 2 ? 0.05 : 1) + " [F];\n");
    }
    assertSuggestionWorks(
        IntStream.rangeClosed(0, sections).mapToObj(i -> "n" + i).collect(Collectors.joining(", ")),
        parts.toString(),
        "'C2'");
  }

  @Test
  void lawThatStiffensDuringTheRunIsRefused() {
    assertSuggestionWorks(
        "a",
        """
        part I : CurrentSource (g -> a) = 20 [A/s] * time;
        part C : Capacitor (a -> g) = 1 [F];
        part E : Element (a -> g) { law current = 1 [A/V^3] * voltage ^ 3; }
        """,
        "'C'");
  }

  private static void assertSuggestionWorks(String points, String parts, String store) {
    Diagnostic refusal =
        Marched.refusal(ModelException.Kind.NO_SOLUTION, points, parts, EULER + "0.1 [s];");
    Marched.assertSays(refusal, "unstable-step", store, "default method");
    Matcher suggestion = Pattern.compile("Use a step of (\\S+) s").matcher(refusal.message());
    assertTrue(suggestion.find(), refusal.message());
    assertTrue(
        Marched.circuit(points, parts, EULER + suggestion.group(1) + " [s];")
                .summary()
                .solver()
                .residual()
            < 1e-9);
  }
}
