package org.hfg.tests.report;

import static org.hfg.tests.report.Reports.assertShows;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report on a physical model shows its results, its laws and its dynamics. */
class SimulationReportTest {
  @TempDir Path folder;

  @Test
  void showsTheModelItsEnergyAndItsDynamics() throws IOException {
    String html = Reports.run(Reports.CHARGER.formatted(""), folder);
    assertShows(
        html,
        "A capacitor charges through a resistor.",
        "r 1 kohm The series resistance.",
        "The study was solved.",
        "M = M⁺ − M⁻ Vs R C gnd −1 1 supply 1 −1 top 1 −1",
        "Energy balance",
        "Linear graph",
        "Bond graph",
        "Continuity",
        "d(C.voltage)/dt = -1000 * C.voltage + 1000 * Vs",
        "-1000 0.001 decays",
        "largest difference");
    assertFalse(Reports.text(html).contains("Left out"));
    Map<String, double[]> gains = Reports.curves(Reports.plot(html, "gain from Vs"));
    assertEquals(0, gains.get("C.voltage")[0], 0.1);
    Map<String, double[]> both = Reports.curves(Reports.plot(html, "C.voltage [V]"));
    assertArrayEquals(both.get("state space"), both.get("HFNMCF"), 2e-4);
  }

  @Test
  void groupsCurvesByUnitOverAReadableTime() throws IOException {
    String html = Reports.run(Reports.CHARGER.formatted(""), folder);
    JsonObject voltages = Reports.plot(html, "voltage [V]");
    assertEquals("ms", voltages.getAsJsonObject("x").get("unit").getAsString());
    assertEquals(
        1, voltages.getAsJsonArray("positions").get(0).getAsJsonArray().get(10).getAsDouble());
    assertEquals(1 - Math.exp(-1), Reports.curves(voltages).get("top.voltage")[10], 2e-4);
    assertEquals(
        Set.of("Vs.current", "R.current", "C.current"),
        Reports.curves(Reports.plot(html, "current [A]")).keySet());
  }

  @Test
  void givesATinyDurationAUnitOfItsSize() throws IOException {
    String html =
        Reports.run(
            Reports.CHARGER
                .formatted("")
                .replace("20 [ms]; step = 0.1 [ms]", "2e-5 [s]; step = 2e-7 [s]"),
            folder);
    assertShows(html, "duration 20 µs step 200 ns");
    assertEquals(
        "µs", Reports.plot(html, "voltage [V]").getAsJsonObject("x").get("unit").getAsString());
  }

  @Test
  void showsEachRequirementWithItsMargin() throws IOException {
    String html =
        Reports.run(
            Reports.CHARGER.formatted(
                "require gentle : max(R.current) <= 3 [mA]; require weak : max(R.current) <= 0.25 [mA];"),
            folder);
    assertShows(
        html,
        "1 mA ≤ 3 mA 2 mA met",
        "1 mA ≤ 0.25 mA -0.75 mA broken",
        "1 of 2 requirement checks fails.");
  }

  @Test
  void overlaysAndTabulatesASweep() throws IOException {
    String html =
        Reports.run(
            Reports.CHARGER.formatted(
                "vary r = 1 [kohm], 2 [kohm]; require gentle : max(R.current) <= 0.75 [mA];"),
            folder);
    assertShows(
        html,
        "r = 1 kohm 1 mA ≤ 0.75 mA -0.25 mA broken in 1 of 2",
        "1 kohm ✗ 1 broken",
        "2 kohm 0.5 met");
    assertEquals(
        0.0005, Reports.curves(Reports.plot(html, "R.current [A]")).get("r = 2 kohm")[0], 1e-9);
    assertArrayEquals(
        new double[] {0.75, 0.75}, Reports.curves(Reports.plot(html, "gentle [mA]")).get("limit"));
  }

  @Test
  void saysWhyANonlinearModelHasNoStateEquation() throws IOException {
    String law = "Element (supply -> top) { law current = voltage * abs(voltage) * 1 [mA/V^2]; }";
    String html =
        Reports.run(
            Reports.CHARGER.formatted("").replace("Resistor (supply -> top) = r;", law), folder);
    assertShows(
        html, "Against the state equation Left out.", "State equation Left out.", "not linear");
  }

  @Test
  void showsTheMessageOfAStudyThatFails() throws IOException {
    String html =
        Reports.run(
            Reports.CHARGER.formatted(
                "} simulation coarse { duration = 1 [s]; step = 10 [ms]; method = euler;"),
            folder);
    assertShows(html, "1 of 2 runs has no result.", "unstable", "model.hfg:10");
  }

  @Test
  void showsTheStructureAloneOfAModelWithNoStudy() throws IOException {
    String html = Reports.run(Reports.ladder(2, false, ""), folder);
    assertShows(html, "structure alone", "s1 : Stage", "degrees of freedom 5", "System concept");
    assertFalse(Reports.text(html).contains("Energy balance"));
  }

  @Test
  void isTheSameInAnyFolder() throws IOException {
    String model =
        Reports.CHARGER.formatted(
            "} simulation coarse { duration = 1 [s]; step = 10 [ms]; method = euler;");
    assertEquals(
        Reports.run(model, folder.resolve("one")), Reports.run(model, folder.resolve("other")));
  }
}
