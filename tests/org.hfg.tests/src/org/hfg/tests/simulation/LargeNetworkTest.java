package org.hfg.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.hfg.core.SystemModel;
import org.hfg.core.result.EnergyBalance;
import org.hfg.core.result.Progress;
import org.hfg.core.result.SimulationSummary;
import org.hfg.core.study.Simulation;
import org.hfg.solver.march.Simulator;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solving only the region that motion has reached gives what solving the whole network gives. */
class LargeNetworkTest {
  private static final int SECTIONS = 1100;

  /** A law of the user's own, on a branch that stays at rest, has the network solved whole. */
  private static final String WHOLE =
      "point idle : Electrical; part leak : Element (idle -> g) { law voltage = 1 [ohm] * current; }";

  private record Solution(List<double[]> rows, EnergyBalance energy) {}

  private static Solution ladder(String series, String shunt, String more) {
    StringBuilder text =
        new StringBuilder("system Ladder { ground g : Electrical; point n0 : Electrical;\n");
    text.append("part Vs : VoltageSource (g -> n0) = 1 [V/s] * time * (1 - after(150 [s]));\n");
    for (int i = 1; i <= SECTIONS; i++) {
      text.append("point n" + i + " : Electrical;");
      text.append("part s" + i + " : " + series.formatted("n" + (i - 1) + " -> n" + i) + ";");
      text.append("part p" + i + " : " + shunt.formatted("n" + i + " -> g") + ";\n");
    }
    text.append(more).append("simulation run { duration = 300 [s]; step = 10 [s];");
    SystemModel model =
        Models.of(text + "record n3.voltage, s40.current, p250.voltage, s1100.current; } }");
    Simulation study = (Simulation) model.studies().get(0);
    List<double[]> rows = new ArrayList<>();
    SimulationSummary summary =
        Simulator.run(
            model,
            study,
            study.head().columns(),
            (time, row) -> rows.add(row.clone()),
            Progress.NONE);
    return new Solution(rows, summary.energy().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Inductor (%s) = 1 [H] | Capacitor (%s) = 1 [F]",
        "Resistor (%s) = 1 [ohm] | Capacitor (%s) = 0.1 [F]"
      })
  void aWaveOrADiffusionIsFollowedAsItSpreads(String series, String shunt) {
    Solution whole = ladder(series, shunt, WHOLE);

    Solution grown = ladder(series, shunt, "");

    for (int column = 0; column < 3; column++) {
      int at = column;
      double peak = whole.rows.stream().mapToDouble(row -> Math.abs(row[at])).max().orElseThrow();
      for (int row = 0; row < whole.rows.size(); row++) {
        assertEquals(whole.rows.get(row)[column], grown.rows.get(row)[column], 1e-4 * peak);
      }
    }
    assertEquals(0, grown.rows.get(30)[3], 1e-20);
    double supplied = whole.energy.total(EnergyBalance.Role.SUPPLIED);
    assertEquals(supplied, grown.energy.total(EnergyBalance.Role.SUPPLIED), 1e-6 * supplied);
    assertEquals(0, grown.energy.imbalance(), 1e-4 * supplied);
  }

  @Test
  void motionThatReachesTheFarEndAtOnceIsNotCutOff() {
    Solution solution =
        ladder(
            "Resistor (%s) = 1 [ohm]",
            "Resistor (%s) = 1e15 [ohm]", "part load : Resistor (n1100 -> g) = 900 [ohm];");

    assertEquals(100.0 / 2000, solution.rows.get(10)[3], 1e-9);
  }
}
