package org.hfg.tests.optimization;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hfg.core.SystemModel;
import org.hfg.core.program.Program;
import org.hfg.core.result.Plan;
import org.hfg.core.result.Progress;
import org.hfg.core.source.ModelException;
import org.hfg.solver.Optimizer;
import org.hfg.solver.SolverChoice;
import org.hfg.solver.backend.Algorithm;
import org.hfg.solver.backend.Answer;
import org.hfg.solver.backend.Backend;
import org.hfg.solver.backend.Backends;
import org.hfg.solver.backend.Deadline;
import org.junit.jupiter.api.Test;

/** How back ends are chosen, checked and stopped. */
class BackEndTest {
  private static final String TOWN =
      """
      operand Power; process Make : -> Power; process Peak : -> Power; process Use : Power -> ;
      machine town { does Make { cost = 1; max = 2; } does Peak { cost = 5; } does Use { rate = 3; } }
      optimization o { steps = %d; step = 1; }""";

  /** A back end that gives one answer to every linear program. */
  private record Stubborn(Function<Program, Answer> answer) implements Backend, Algorithm {
    @Override
    public SolverChoice choice() {
      return SolverChoice.OJALGO;
    }

    @Override
    public String title() {
      return "Stubborn";
    }

    @Override
    public boolean isAvailable() {
      return true;
    }

    @Override
    public List<Algorithm> algorithms(Program.Kind kind) {
      return List.of(this);
    }

    @Override
    public Answer solve(Program program, Deadline deadline) {
      return answer.apply(program);
    }
  }

  private static Plan solve(SolverChoice choice, Backend... backends) {
    SystemModel model = Planned.system(TOWN.formatted(1));
    return Optimizer.solve(model, Planned.study(model), choice, Progress.NONE, List.of(backends));
  }

  @Test
  void autoChoosesBySize() {
    assertEquals(
        "ojAlgo",
        Planned.of(SolverChoice.AUTO, TOWN.formatted(10)).costs(70).plan().solver().solver());
    assertEquals(
        "HiGHS (OR-Tools)",
        Planned.of(SolverChoice.AUTO, TOWN.formatted(1000)).costs(7000).plan().solver().solver());
  }

  @Test
  void aLongProgramIsSolvedAcrossItsWindowsOfTime() {
    // Every second step is dear, and the store bridges it at half a unit's cost.
    Planned.of(
            SolverChoice.ORTOOLS,
            """
        operand Power; process Make : -> Power; process Use : Power -> ;
        machine town { does Make { cost = 2 - cos(pi * time); } does Use { rate = 1; } stores Power { cost = 0.5; } }
        optimization o { steps = 20002; step = 1; }""")
        .costs(10_001 * 2.5);
  }

  @Test
  void aWrongAnswerIsNeverReportedAndAutoTurnsToTheOtherBackEnd() {
    List<Function<Program, Answer>> wrong =
        List.of(
            program ->
                Answer.optimal(
                    new double[program.columns().size()], new double[program.rows().size()]),
            program ->
                Answer.optimal(
                    IntStream.range(0, program.columns().size())
                        .mapToDouble(j -> j == 1 ? program.rows().get(0).lower() : 0)
                        .toArray(),
                    new double[program.rows().size()]),
            program ->
                Answer.optimal(
                    DoubleStream.generate(() -> Double.NaN)
                        .limit(program.columns().size())
                        .toArray(),
                    new double[program.rows().size()]),
            program -> Answer.of(Answer.Status.INFEASIBLE),
            program -> Answer.of(Answer.Status.UNBOUNDED),
            program -> {
              throw new UnsatisfiedLinkError("no library");
            });
    for (Function<Program, Answer> answer : wrong) {
      ModelException failure =
          assertThrows(ModelException.class, () -> solve(SolverChoice.AUTO, new Stubborn(answer)));
      assertEquals("not-solved", failure.diagnostics().get(0).code());
      assertEquals(
          7,
          solve(SolverChoice.AUTO, new Stubborn(answer), Backends.installed().get(1)).objective(),
          1e-9);
    }
  }

  @Test
  void aProgramIsStillInfeasibleWhenTimeRunsOutInTheSearchForItsConflict() {
    AtomicInteger solves = new AtomicInteger();
    Backend slowToExplain =
        new Stubborn(
            program -> {
              while (solves.getAndIncrement() > 0 && !Thread.currentThread().isInterrupted()) {
                LockSupport.park();
              }
              return Answer.of(Answer.Status.INFEASIBLE);
            });
    SystemModel model = Planned.system(TOWN.replace("%d;", "1; timeLimit = 1 [s];"));

    ModelException failure =
        assertThrows(
            ModelException.class,
            () ->
                Optimizer.solve(
                    model,
                    Planned.study(model),
                    SolverChoice.AUTO,
                    Progress.NONE,
                    List.of(slowToExplain)));

    assertEquals("infeasible", failure.diagnostics().get(0).code());
    assertTrue(failure.diagnostics().get(0).message().contains("time ran out"));
  }

  @Test
  void aLongProgramThatFallsShortEverywhereIsExplainedByItsFirstStep() {
    String message =
        Planned.failure(
                SolverChoice.ORTOOLS,
                ModelException.Kind.NO_SOLUTION,
                TOWN.formatted(5000).replace("cost = 5;", "max = 0.5;"))
            .message();

    assertTrue(message.contains("must be 3 in step 0"), message);
    assertTrue(message.contains("0.5 short"), message);
  }

  @Test
  void theEmbeddedBackEndWorksAlone() {
    Backend embedded = Backends.installed().get(0);
    assertEquals(7, solve(SolverChoice.AUTO, embedded).objective(), 1e-9);
    assertEquals(
        "solver-unavailable",
        assertThrows(ModelException.class, () -> solve(SolverChoice.ORTOOLS, embedded))
            .diagnostics()
            .get(0)
            .code());
  }

  /**
   * A market split problem (Cornuéjols and Dawande, 1999), which branch and bound cannot finish.
   */
  private static String hard(String timeLimit) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("operand A, B, C, D, E, F;");
    StringBuilder works = new StringBuilder("machine works {");
    List<String> operands = List.of("A", "B", "C", "D", "E", "F");
    for (int i = 0; i < 50; i++) {
      text.append(
          "process P"
              + i
              + " : -> "
              + operands.stream()
                  .map(operand -> (1 + random.nextInt(99)) + " " + operand)
                  .collect(Collectors.joining(" + "))
              + ";");
      works.append("does P" + i + " { integer = true; max = 1; }");
    }
    operands.forEach(operand -> works.append("stores " + operand + " { max = 1251; cost = -1; }"));
    return text + works.toString() + "} optimization o { steps = 1; step = 1; " + timeLimit + " }";
  }

  @OnBothBackEnds
  void theTimeLimitEndsASolveAndItsThread(SolverChoice solver) {
    assertEquals(
        "time-limit",
        Planned.failure(solver, ModelException.Kind.NO_SOLUTION, hard("timeLimit = 0.3 [s];"))
            .code());
    assertSolverThreadsEnd();
  }

  @OnBothBackEnds
  void cancellingEndsASolveAndItsThread(SolverChoice solver) {
    SystemModel model = Planned.system(hard(""));
    AtomicInteger looks = new AtomicInteger();
    Progress impatient =
        new Progress() {
          @Override
          public void report(double share) {
            looks.set(1);
          }

          @Override
          public boolean isCancelled() {
            return looks.get() > 0 && looks.incrementAndGet() > 15;
          }
        };
    assertThrows(
        CancellationException.class,
        () -> Optimizer.solve(model, Planned.study(model), solver, impatient));
    assertSolverThreadsEnd();
  }

  private static void assertSolverThreadsEnd() {
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().startsWith("hfg solver")) {
        assertDoesNotThrow(() -> thread.join(30_000));
        assertFalse(thread.isAlive());
      }
    }
  }
}
