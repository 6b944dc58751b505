package org.hfg.tests.optimization;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.program.Row;
import org.hfg.core.result.Plan;
import org.hfg.solver.Optimizer;
import org.hfg.solver.SolverChoice;
import org.junit.jupiter.api.Test;

/** Durations, whole firings, firings in progress and operand nets. */
class FiringTest {
  private static final String POTS =
      "operand Pot; process Fire : -> Pot; process Buy : -> Pot; process Sell : Pot -> ;";

  @OnBothBackEnds
  void aFiringFinishesOneDurationLater(SolverChoice solver) {
    Planned.of(
            solver,
            POTS
                + """
        machine works { does Fire { duration = 4; cost = 1; activeCost = 0.25; } does Buy { cost = 9; } does Sell { rate = 1; } }
        optimization o { steps = 4; step = 2; }""")
        .has("works.Fire.start", 1, 1, 0, 0)
        .has("works.Fire.finish", 0, 0, 1, 1)
        .has("works.Fire.active", 2, 4, 2, 0)
        .costs(36 + 4 + 4);
  }

  @OnBothBackEnds
  void onlyAnOverrunLetsALateFiringStart(SolverChoice solver) {
    String model =
        POTS
            + """
        machine works { does Fire { duration = 2; max = 1; cost = -1; } stores Pot; }
        optimization o { steps = 3; step = 1; %s }""";
    Planned.of(solver, model.formatted("")).costs(-1);
    Planned.of(solver, model.formatted("overrun = true;"))
        .costs(-3)
        .has("works.Pot.stock", 0, 0, 1)
        .has("works.Fire.active", 1, 2, 2);
  }

  @OnBothBackEnds
  void wholeFiringsAreCountedInAStepAndHaveNoPrices(SolverChoice solver) {
    Planned planned =
        Planned.of(
                solver,
                POTS
                    + """
        machine works { does Fire { integer = true; cost = 3; } does Sell { rate = 0.7; } stores Pot { cost = 0.5; } }
        optimization o { steps = 2; step = 2; }""")
            .has("works.Fire.start", 1, 0.5)
            .costs(9 + 0.6 + 0.2);
    assertTrue(
        planned.plan().values().keySet().stream()
            .noneMatch(variable -> variable.kind() == Variable.Kind.PRICE));
  }

  @OnBothBackEnds
  void aWholeStockRoundsWhatIsMade(SolverChoice solver) {
    Planned.of(
            solver,
            POTS
                + """
        machine works { does Fire { max = 1.7; } stores Pot { integer = true; cost = -1; } }
        optimization o { steps = 2; step = 1; }""")
        .has("works.Pot.stock", 1, 2);
  }

  @OnBothBackEnds
  void initialFiringsFinishWhenTheirTimeIsUp(SolverChoice solver) {
    String model =
        POTS
            + """
        machine works { does Fire { duration = 2; max = 0; initialActive = 3; %s } stores Pot; }
        optimization o { steps = 3; step = 1; }""";
    Planned.of(solver, model.formatted("")).has("works.Pot.stock", 0, 0, 3);
    Planned.of(solver, model.formatted("initialRemaining = 1;"))
        .has("works.Pot.stock", 0, 3, 3)
        .has("works.Fire.active", 3, 0, 0);
    Planned.of(solver, model.formatted("initialRemaining = inf;"))
        .has("works.Fire.active", 3, 3, 3);
  }

  @OnBothBackEnds
  void freeInitialAndStatedFinalFiringsArePaidFor(SolverChoice solver) {
    Planned.of(
            solver,
            POTS
                + """
        machine works {
          does Fire { duration = 1; cost = 2; initialActive = free; initialRemaining = 0; initialCost = 5; finalActive = 4; }
          does Sell { rate = 1; }
        }
        optimization o { steps = 2; step = 1; }""")
        .has("works.Fire.start", 1, 4)
        .costs(5 + 10);
  }

  @OnBothBackEnds
  void aFreeDurationLetsTheSolverChooseTheFinish(SolverChoice solver) {
    Planned.of(
            solver,
            POTS
                + """
        machine works { does Fire { duration = free; rate = series(4, 0, 0); maxFinish = 3; finishCost = series(5, 1, 2); } stores Pot; }
        optimization o { steps = 3; step = 1; }""")
        .has("works.Fire.finish", 0, 3, 1)
        .costs(5);
  }

  @OnBothBackEnds
  void finishesAndFiringsInProgressHaveQuadraticCosts(SolverChoice solver) {
    // Finishing f of 4 at once costs f² + (4 − f)² + 2 (4 − f)², which is least at f = 3.
    Planned.of(
            solver,
            POTS
                + """
        machine works { does Fire { duration = free; rate = series(4, 0); finishQuadraticCost = 1; activeQuadraticCost = 2; } stores Pot; }
        optimization o { steps = 2; step = 1; }""")
        .has("works.Fire.finish", 3, 1)
        .costs(12);
  }

  @OnBothBackEnds
  void anOperandNetOrdersItsProcesses(SolverChoice solver) {
    Planned.of(
            solver,
            """
        operand Piece {
          state raw { initial = 2; } state cut; state done { final = 2; }
          transition cutting : raw -> cut on Cut;
          transition painting : cut -> done on Paint;
        }
        process Cut : Piece -> Piece; process Paint : Piece -> Piece;
        machine shop {
          does Cut { duration = 1; cost = series(4, 1, 1); } does Paint { cost = series(0, 1, 9); }
          stores Piece { initial = 2; }
        }
        optimization o { steps = 3; step = 1; }""")
        .costs(10)
        .has("Piece.cutting.finish", 0, 2, 0)
        .has("Piece.done.stock", 0, 2, 2);
  }

  @OnBothBackEnds
  void aNetThatStandsAloneSchedulesTasksThatShareACrew(SolverChoice solver) {
    Planned planned =
        Planned.of(
                solver,
                """
        net Job {
          state crew { initial = 1; } state todo { initial = 2; cost = 1; } state done { final = 2; }
          transition work : todo + crew -> done + crew { duration = 2; integer = true; }
        }
        optimization o { steps = 6; step = 1; }""")
            .has("Job.work.start", 1, 0, 1, 0, 0, 0);
    assertEquals(List.of(new Plan.Cost("Job", 2)), planned.plan().costs());
  }

  @Test
  void theProgramNamesItsColumnsAndSharesThoseOfFinishes() {
    SystemModel model =
        Planned.system(
            POTS
                + "machine works { does Fire { duration = 1; } stores Pot; } optimization o { steps = 2; step = 1; }");
    Program program = Optimizer.program(model, Planned.study(model));
    assertEquals(
        "[works.Pot.stock[-1], works.Pot.stock[0], works.Pot.stock[1], works.Fire.start[0], works.Fire.start[1], works.Fire.finish[0]]",
        program.columns().stream().map(Column::label).toList().toString());
    assertEquals(
        "[works.Pot.balance[0], works.Pot.balance[1]]",
        program.rows().stream().map(Row::label).toList().toString());
  }
}
