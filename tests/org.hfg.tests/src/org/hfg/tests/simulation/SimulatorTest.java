package org.hfg.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.hfg.core.SystemModel;
import org.hfg.core.result.Progress;
import org.hfg.core.study.Optimization;
import org.hfg.core.study.Simulation;
import org.hfg.solver.march.Simulator;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What callers of the simulator rely on: the same bits, progress that rises, and a way to stop. */
class SimulatorTest {
  private static SystemModel line(int sections, String settings) {
    StringBuilder text =
        new StringBuilder("system Line { ground g : Electrical; point n0 : Electrical;\n");
    text.append("part V : VoltageSource (g -> n0) = 1 [V] * sin(1 [1/s] * time);\n");
    for (int i = 1; i <= sections; i++) {
      text.append(
          "point n# : Electrical; part L# : Inductor (n@ -> n#) = 1 [H]; part C# : Capacitor (n# -> g) = 1 [F];\n"
              .replace("#", "" + i)
              .replace("@", "" + (i - 1)));
    }
    return Models.of(
        text + "simulation run { duration = 20 [s]; step = 0.5 [s]; " + settings + " } }");
  }

  @Test
  void parallelRunsGiveTheSameBits() {
    SystemModel model = line(5, "");
    List<double[][]> runs =
        IntStream.range(0, 3)
            .parallel()
            .mapToObj(run -> Marched.of(model).rows().toArray(double[][]::new))
            .toList();
    assertArrayEquals(runs.get(0), runs.get(1));
    assertArrayEquals(runs.get(0), runs.get(2));
  }

  @Test
  void longLineAgreesWithAShortOneUntilTheWaveReturns() {
    double[] expected =
        Marched.of(line(30, "tolerance = 1e-7; record n3.voltage;")).column("n3.voltage");
    Marched.of(line(1500, "record n3.voltage;"))
        .follows("n3.voltage", t -> expected[(int) (2 * t)])
        .balances(1e-3);
  }

  @Test
  void unstableStepOfAnOptimizationIsAWarning() {
    SystemModel model =
        Models.of(
            """
        system S {
          ground g : Electrical; point a : Electrical;
          part I : CurrentSource (g -> a);
          part C : Capacitor (a -> g) = 1 [F];
          part R : Resistor (a -> g) = 1 [ohm];
          optimization coarse { steps = 10; step = 3 [s]; }
          optimization fine { steps = 10; step = 1 [s]; }
        }
        """);
    Marched.assertSays(
        Simulator.screen(model, (Optimization) model.studies().get(0), Progress.NONE).get(0),
        "unstable-step",
        "'C'",
        "step of 1 s.");
    assertEquals(
        List.of(), Simulator.screen(model, (Optimization) model.studies().get(1), Progress.NONE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "method = backwardEuler;"})
  void progressRisesToOneAndCanStopTheRun(String method) {
    SystemModel model = line(150, method);
    Simulation study = (Simulation) model.studies().get(0);
    List<Double> shares = new ArrayList<>();
    Simulator.run(model, study, study.head().columns(), (time, values) -> {}, shares::add);
    assertEquals(shares.stream().sorted().toList(), shares);
    assertEquals(1, shares.get(shares.size() - 1));
    Progress impatient =
        new Progress() {
          private int asked;

          @Override
          public void report(double share) {
            assertTrue(share < 1);
          }

          @Override
          public boolean isCancelled() {
            return ++asked > 1;
          }
        };
    assertThrows(
        CancellationException.class,
        () -> Simulator.run(model, study, study.head().columns(), (time, values) -> {}, impatient));
  }
}
