package org.hfg.tests.optimization;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.solver.SolverChoice;
import org.junit.jupiter.api.Test;

/** What infeasible, unbounded and unsupported programs say. */
class FailureTest {
  private static final String POWER =
      "operand Power; process Make : -> Power; process Use : Power -> ;\n";

  private static Diagnostic noSolution(SolverChoice solver, String body) {
    return Planned.failure(solver, ModelException.Kind.NO_SOLUTION, body);
  }

  private static List<String> notes(Diagnostic error) {
    return error.notes().stream().map(note -> note.span().line() + ": " + note.message()).toList();
  }

  @OnBothBackEnds
  void aShortfallNamesOnlyTheLimitsThatCauseIt(SolverChoice solver) {
    Diagnostic error =
        noSolution(
            solver,
            POWER
                + """
        machine dam { does Make { max = 80; quadraticCost = 1; } }
        machine town { does Make { max = 30; }
          does Use { rate = series(40, 70, 110, 60); } }
        transporter line { carries Power from dam to town { max = 65; } }
        optimization o { steps = 4; step = 2; }""");
    assertEquals(
        "model.hfg:4:14: error: The optimization 'o' is infeasible: 'town.Use.start' must be 110 in step 2 (time 4), but the limits on 'town.Make' and 'line.Power' allow at most 95, which is 15 short. [infeasible]",
        error.toString());
    assertEquals(
        List.of(
            "3: 'town.Make.start' can be at most 30 in step 2 (time 4).",
            "5: 'line.Power.start' can be at most 65 in step 2 (time 4).",
            "3: 'town.Power' has no store, so what arrives must equal what leaves."),
        notes(error));
  }

  @OnBothBackEnds
  void aShortfallOverManyStepsIsInTheModelsUnits(SolverChoice solver) {
    Diagnostic error =
        noSolution(
            solver,
            """
        operand Water [t]; process Pump : -> Water;
        machine tower { does Pump { max = 2 [t/h]; }
          stores Water { initial = 1 [t]; final = 9 [t]; } }
        optimization o { steps = 6; step = 30 [min]; }""");
    assertTrue(
        error
            .message()
            .endsWith(
                "'tower.Water.stock' must end at 9 t, but the limits on 'tower.Water' and 'tower.Pump' allow at most 7 t, which is 2 t short."),
        error.message());
    assertEquals(
        List.of(
            "2: 'tower.Pump.start' can be at most 2 t/h in steps 0 to 5.",
            "3: 'tower.Water.stock' starts at 1 t."),
        notes(error));
  }

  @Test
  void aLargeProgramStillGetsASmallConflict() {
    Diagnostic error =
        noSolution(
            SolverChoice.AUTO,
            POWER
                + """
        machine town { does Make { max = 2; } stores Power { max = 3; }
          does Use { rate = 1 + 6 * (after(4000) - after(4001)); } }
        optimization o { steps = 5000; step = 1; }""");
    assertTrue(error.message().contains("must be 7 in step 4000 (time 4000)"), error.message());
    assertTrue(error.message().endsWith("allow at most 5, which is 2 short."), error.message());
    assertEquals(2, error.notes().size());
  }

  @OnBothBackEnds
  void aDemandBeforeAnythingCanFinishPointsAtTheDuration(SolverChoice solver) {
    Diagnostic error =
        noSolution(
            solver,
            POWER
                + "machine m { does Make { duration = 1; } does Use { rate = 2; } } optimization o { steps = 3; step = 1; }");
    assertEquals("duration = 1;", error.notes().get(0).span().text());
    assertTrue(error.message().endsWith("allow at most 0, which is 2 short."), error.message());
  }

  @OnBothBackEnds
  void aRateThatCannotFinishPointsAtTheOverrun(SolverChoice solver) {
    Diagnostic error =
        noSolution(
            solver,
            POWER
                + "machine m { does Make { duration = 1; rate = 2; } stores Power; } optimization o { steps = 3; step = 1; }");
    assertTrue(error.message().contains("must be 2 in step 2"), error.message());
    assertTrue(error.notes().get(0).message().contains("'overrun'"));
  }

  @OnBothBackEnds
  void aConstraintTakesPartByItsName(SolverChoice solver) {
    Diagnostic error =
        noSolution(
            solver,
            POWER
                + """
        machine m { does Make { rate = 5; } does Use; }
        constraint quota : m.Use.start <= series(6, 3);
        optimization o { steps = 2; step = 1; }""");
    assertTrue(
        error.message().endsWith("but the limits on 'quota' allow at most 3, which is 2 short."),
        error.message());
    assertEquals("3: The constraint 'quota' must hold in step 1 (time 1).", notes(error).get(0));
  }

  @OnBothBackEnds
  void physicsThatBreaksABoundIsTold(SolverChoice solver) {
    Diagnostic error =
        noSolution(
            solver,
            """
        ground g : Electrical; point a : Electrical { max = 3 [V]; }
        part i : CurrentSource (g -> a) = 2 [A];
        part c : Capacitor (a -> g) = 1 [F];
        optimization o { steps = 3; step = 1 [s]; }""");
    assertTrue(
        error.message().contains("'a.voltage' can be at most 3 V in step 2 (time 2 s)"),
        error.message());
    assertTrue(
        error.message().endsWith("force at least 4 V, which is 1 V too much."), error.message());
  }

  @OnBothBackEnds
  void wholeNumbersAloneCanConflict(SolverChoice solver) {
    Diagnostic error =
        noSolution(
            solver,
            POWER
                + """
        machine m { does Make { integer = true; max = 9; }
          does Use { rate = series(2, 3.25, 1); } }
        machine other { does Make { integer = true; max = 4; } stores Power; }
        optimization o { steps = 3; step = 1; }""");
    assertEquals(
        "The optimization 'o' is infeasible in whole numbers: 'm.Use.start' must be 3.25 in step 1 (time 1), but the limits on 'm.Make' make it miss by 0.25.",
        error.message());
    assertEquals(List.of("2: 'm.Make' counts in whole numbers."), notes(error));
  }

  @OnBothBackEnds
  void growthNamesWhatGrowsAndTheCostThatDrivesIt(SolverChoice solver) {
    for (String kind : List.of("", "integer = true;", "quadraticCost = series(1, 0);")) {
      Diagnostic error =
          noSolution(
              solver,
              POWER
                  + "machine m { does Make { cost = series(2, 2); "
                  + kind
                  + " } does Use { cost = series(-1, -3); } } optimization o { steps = 2; step = 1; }");
      assertEquals(
          "The optimization 'o' is unbounded: 'm.Use.start' can grow without limit in step 1 (time 1), together with 'm.Make.start', and its 'cost' makes that pay. Give one of them a 'max'.",
          error.message());
      assertEquals("cost = series(-1, -3);", error.span().text());
    }
  }

  @OnBothBackEnds
  void whatIsBothInfeasibleAndUnboundedIsInfeasible(SolverChoice solver) {
    assertEquals(
        "infeasible",
        noSolution(
                solver,
                POWER
                    + """
        machine mint { does Make { cost = -1; } stores Power; }
        machine town { does Make { max = 1; } does Use { rate = 2; } }
        optimization o { steps = 2; step = 1; }""")
            .code());
  }

  @OnBothBackEnds
  void wholeNumbersWithQuadraticCostsAreRefusedByName(SolverChoice solver) {
    Diagnostic error =
        Planned.failure(
            solver,
            ModelException.Kind.WRONG_INPUT,
            POWER
                + "machine m { does Make { integer = true; } does Use { quadraticCost = 1; } } optimization o { steps = 2; step = 1; }");
    assertTrue(error.message().contains("mixed-integer quadratic"), error.message());
    assertEquals(
        List.of("2: 'm.Make' has 'integer'.", "2: 'm.Use' has a quadratic cost."), notes(error));
  }
}
