package org.hfg.tests.optimization;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hfg.core.result.Plan;
import org.hfg.solver.SolverChoice;

/** Rates, stores, costs and prices, against optima worked out on paper. */
class DispatchTest {
  private static final String POWER =
      "operand Power; process Make : -> Power; process Peak : -> Power; process Use : Power -> ;";

  @OnBothBackEnds
  void aStoreCarriesCheapSupplyToADearStep(SolverChoice solver) {
    // Holding a unit for one step of 2 costs 1, so the 6 units that fit save 9 − 2 − 1 each.
    Planned planned =
        Planned.of(
            solver,
            POWER
                + """
        machine town {
          does Make { cost = series(2, 9); }
          does Use { rate = series(1, 5); }
          stores Power { max = 6; cost = 0.5; }
        }
        optimization o { steps = 2; step = 2; }""");
    planned
        .costs(8 * 2 + 4 * 9 + 6)
        .has("town.Make.start", 4, 2)
        .has("town.Power.stock", 6, 0)
        .has("town.Power.price", 2, 9);
    Plan.BindingLimit limit = planned.plan().bindingLimits().get(0);
    assertEquals(
        List.of(new Plan.BindingLimit("town.Power.stock", "max", List.of(0), limit.span())),
        planned.plan().bindingLimits());
    assertEquals("max = 6;", limit.span().text());
  }

  @OnBothBackEnds
  void quadraticCostsMeetAtOneMarginalCost(SolverChoice solver) {
    // 10 + 0.1 a = 20 + 0.2 b with a + b = 160 gives a = 140 and b = 20.
    Planned planned =
        Planned.of(
            solver,
            POWER
                + """
        machine dam { does Make { cost = 10; quadraticCost = 0.05; } }
        machine town { does Make { cost = 20; quadraticCost = 0.1; } does Use { rate = 160; } stores Power { max = 0; } }
        transporter line { carries Power from dam to town; }
        optimization o { steps = 1; step = 3; }""");
    planned.costs(3 * (2380 + 440)).has("dam.Make.start", 140).has("town.Power.price", 24);
    assertEquals(
        List.of("dam", "town"), planned.plan().costs().stream().map(Plan.Cost::owner).toList());
    assertEquals(3 * 2380, planned.plan().costs().get(0).amount(), 1e-6);
  }

  @OnBothBackEnds
  void pricesAtAKinkAreTheSmallestThatAreRight(SolverChoice solver) {
    Planned.of(
            solver,
            POWER
                + """
        machine town {
          does Make { max = 5; cost = 3; } does Peak { cost = 8; }
          does Use { rate = series(0, 5, 0); }
          stores Power { cost = 1; }
        }
        optimization o { steps = 3; step = 1; }""")
        .costs(15)
        .has("town.Power.price", 2, 3, 0);
  }

  @OnBothBackEnds
  void pricesAndRatesAreInTheModelsUnits(SolverChoice solver) {
    Planned.of(
            solver,
            """
        unit EUR; operand Power [kWh]; process Buy : -> Power; process Use : Power -> ;
        machine home {
          does Buy { cost = series(100, 300) [EUR/MWh]; }
          does Use { rate = 2 [kW]; }
          stores Power { max = 0.5 [kWh]; }
        }
        optimization o { steps = 2; step = 30 [min]; }""")
        .costs(0.15 + 0.15)
        .has("home.Power.stock", 0.5, 0)
        .has("home.Power.price", 0.1, 0.3);
  }

  @OnBothBackEnds
  void aRampLimitsTheChangePerTime(SolverChoice solver) {
    Planned.of(
            solver,
            POWER
                + """
        machine town { does Make { rampUp = 1; rampDown = 2; cost = 1; } does Peak { cost = 10; } does Use { rate = series(1, 9, 9, 0); } }
        optimization o { steps = 4; step = 2; }""")
        .has("town.Make.start", 1, 3, 4, 0)
        .costs(2 * (8 + 110));
  }

  @OnBothBackEnds
  void aNegativeRampForcesAChange(SolverChoice solver) {
    Planned.of(
            solver,
            POWER
                + """
        machine town { does Make { rampDown = -2; cost = 1; } stores Power; }
        optimization o { steps = 3; step = 1; }""")
        .has("town.Make.start", 0, 2, 4);
  }

  @OnBothBackEnds
  void aCyclicStoreChoosesItsLevel(SolverChoice solver) {
    Planned.of(
            solver,
            POWER
                + """
        machine town { does Make { cost = series(9, 1); } does Use { rate = 4; } stores Power { cyclic = true; cost = 0.5; } }
        optimization o { steps = 2; step = 1; }""")
        .costs(8 + 2)
        .has("town.Power.stock", 0, 4);
  }

  @OnBothBackEnds
  void aFreeStoreStartsWithinItsBoundsAndPaysForIt(SolverChoice solver) {
    Planned.of(
            solver,
            POWER
                + """
        machine town { does Make { cost = 5; } does Use { rate = 4; } stores Power { initial = free; max = 6; final = 1; initialCost = 2; } }
        optimization o { steps = 2; step = 1; }""")
        .costs(6 * 2 + 3 * 5);
  }

  @OnBothBackEnds
  void enablingKeepsAStepFromUsingItsOwnArrivals(SolverChoice solver) {
    Planned.of(
            solver,
            POWER
                + """
        machine town { does Make { cost = series(5, 1); } does Use { rate = series(0, 3); } stores Power { enabling = true; } }
        optimization o { steps = 2; step = 1; }""")
        .costs(15);
  }

  @OnBothBackEnds
  void aNegativeMinimumLetsALineRunBackwards(SolverChoice solver) {
    Planned.of(
            solver,
            POWER
                + """
        machine a { does Use { rate = 5; } does Make { cost = 9; } }
        machine b { does Make { cost = 1; } }
        transporter line { carries Power from a to b { min = -3; max = 3; } }
        optimization o { steps = 1; step = 1; }""")
        .costs(21)
        .has("line.Power.start", -3);
  }

  @OnBothBackEnds
  void aConstraintHoldsInEveryStep(SolverChoice solver) {
    Planned planned =
        Planned.of(
                solver,
                POWER
                    + """
        machine town { does Make { cost = 1; } does Peak { cost = 4; } does Use { rate = 9; } }
        constraint share : town.Make.start <= series(2, 8) * town.Peak.start;
        optimization o { steps = 2; step = 2; }""")
            .has("town.Make.start", 6, 8);
    assertEquals(List.of(0, 1), planned.plan().bindingLimits().get(0).steps());
    assertEquals("share", planned.plan().bindingLimits().get(0).subject());
  }

  @OnBothBackEnds
  void aTinyDemandIsMetBesideAHugeOne(SolverChoice solver) {
    Planned.of(
            solver,
            POWER
                + """
        machine city { does Make { cost = 2; max = 3e9; } does Use { rate = series(1e9, 2e9); } }
        machine works { does Use { rate = 5e8; } }
        machine hut { does Use { rate = series(1e-8, 3e-8); } }
        transporter wire { carries Power from city to hut { cost = 1; } }
        transporter cable { carries Power from city to works; }
        optimization o { steps = 2; step = 1; }""")
        .costs(8e9)
        .has("wire.Power.start", 1e-8, 3e-8);
  }

  @OnBothBackEnds
  void tinyCostsCountBesideAHugePenalty(SolverChoice solver) {
    Planned.of(
            solver,
            POWER
                + """
        process Shed : -> Power; process Spill : Power -> ; process Borrow : -> Power;
        machine town {
          does Peak { cost = series(2e-8, 1e-8); } does Make { cost = series(1e-8, 2e-8); }
          does Shed { cost = 1e9; } does Spill { cost = 1e9; } does Borrow { cost = 1e9; } does Use { rate = 7; }
        }
        optimization o { steps = 2; step = 1; }""")
        .costs(14e-8)
        .has("town.Make.start", 7, 0);
  }

  @OnBothBackEnds
  void aModelWithNothingToDecideHasItsCost(SolverChoice solver) {
    Planned.of(
            solver,
            POWER
                + """
        machine town { does Make { rate = 2; cost = 3; } does Use { rate = 2; } }
        optimization o { steps = 2; step = 1; }""")
        .costs(12);
  }
}
