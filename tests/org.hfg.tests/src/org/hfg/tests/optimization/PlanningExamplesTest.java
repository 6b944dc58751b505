package org.hfg.tests.optimization;

import org.hfg.core.SystemModel;
import org.hfg.solver.SolverChoice;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;

/** The planning examples reach optima that are known from elsewhere. */
class PlanningExamplesTest {

  @OnBothBackEnds
  void theHeatedHouseJoinsPhysicsAndSupply(SolverChoice solver) {
    Planned.of(solver, Models.example("planning/heated-house.hfg")).costs(7.026997565);
  }

  @Test
  void theHydrogenAndGasNetworkIsQuadratic() {
    Planned.of(SolverChoice.AUTO, Models.example("planning/hydrogen-and-gas.hfg"))
        .costs(6277091.971);
  }

  @Test
  void theMicrogridCostsTheSameOnBothBackEnds() {
    SystemModel model = Models.example("planning/microgrid.hfg");
    Planned.of(SolverChoice.OJALGO, model)
        .costs(Planned.of(SolverChoice.ORTOOLS, model).plan().objective());
  }
}
