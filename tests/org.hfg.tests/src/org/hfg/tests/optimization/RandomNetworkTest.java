package org.hfg.tests.optimization;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hfg.core.SystemModel;
import org.hfg.core.program.Program;
import org.hfg.core.result.Plan;
import org.hfg.core.source.ModelException;
import org.hfg.solver.SolverChoice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Properties that hold on any network, whichever back end solves it. */
class RandomNetworkTest {
  private static final int SEEDS = Integer.getInteger("hfg.seeds", 20);

  private static Optional<Planned> solve(SolverChoice solver, SystemModel model) {
    try {
      return Optional.of(Planned.of(solver, model));
    } catch (ModelException e) {
      assertEquals("infeasible", e.diagnostics().get(0).code(), e.getMessage());
      return Optional.empty();
    }
  }

  @ParameterizedTest
  @EnumSource(
      value = Program.Kind.class,
      names = {"LINEAR", "QUADRATIC", "INTEGER_LINEAR"})
  void bothBackEndsFindOneOptimumAndOneSetOfPrices(Program.Kind kind) {
    int solved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      SystemModel model = Planned.system(new RandomNetwork(seed, kind).text());
      Optional<Planned> embedded = solve(SolverChoice.OJALGO, model);
      Optional<Planned> large = solve(SolverChoice.ORTOOLS, model);
      assertEquals(embedded.isPresent(), large.isPresent(), "seed " + seed);
      if (embedded.isPresent()) {
        solved++;
        double objective = large.get().plan().objective();
        assertEquals(
            objective, embedded.get().plan().objective(), 1e-7 * objective, "seed " + seed);
        assertEquals(
            objective,
            large.get().plan().costs().stream().mapToDouble(Plan.Cost::amount).sum(),
            1e-12 * objective);
        assertBalanced(embedded.get());
        if (!kind.isInteger()) {
          embedded.get().has("t0.Power.price", large.get().column("t0.Power.price"));
        }
      }
    }
    assertTrue(solved > SEEDS / 3 && solved < SEEDS, solved + " were solved");
  }

  private static void assertBalanced(Planned planned) {
    double[] stock = planned.column("t1.Power.stock");
    double[] shed =
        planned
            .model()
            .variables()
            .named("t1.Shed.finish")
            .map(variable -> planned.column(variable.name()))
            .orElse(new double[stock.length]);
    double size = Arrays.stream(planned.column("t1.Use.start")).sum();
    for (int step = 1; step < stock.length; step++) {
      double in =
          planned.column("t1.Burn.finish")[step]
              + shed[step]
              + planned.column("l0.Power.finish")[step];
      double out = planned.column("t1.Use.start")[step] + planned.column("l1.Power.start")[step];
      assertEquals(stock[step - 1] + 2 * (in - out), stock[step], 1e-7 * size);
    }
  }

  @OnBothBackEnds
  void solvesInParallelGiveTheSameBits(SolverChoice solver) {
    for (Program.Kind kind :
        List.of(Program.Kind.LINEAR, Program.Kind.QUADRATIC, Program.Kind.INTEGER_LINEAR)) {
      SystemModel model =
          IntStream.range(0, SEEDS)
              .mapToObj(seed -> Planned.system(new RandomNetwork(seed, kind).text()))
              .filter(each -> solve(solver, each).isPresent())
              .findFirst()
              .orElseThrow();
      assertEquals(
          1,
          IntStream.range(0, 4)
              .parallel()
              .mapToObj(
                  run ->
                      Arrays.deepToString(
                          Planned.of(solver, model).plan().values().values().toArray()))
              .distinct()
              .count());
    }
  }
}
