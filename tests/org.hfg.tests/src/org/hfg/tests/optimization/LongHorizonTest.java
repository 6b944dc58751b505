package org.hfg.tests.optimization;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hfg.core.source.ModelException;
import org.hfg.solver.SolverChoice;
import org.junit.jupiter.api.Test;

/** Optimal control over many steps reaches the optimum that its closed form gives. */
class LongHorizonTest {
  /** A mass of 2 kg must reach 3 m/s at the last instant, 1 s after the first. */
  private static String push(String limit) {
    return """
        ground g : Translational; point a : Translational;
        part F : ForceSource (g -> a) { quadraticCost = 1 [1/(N^2*s)]; %s }
        part m : Mass (a -> g) = 2 [kg];
        constraint arrive : after(0.999 [s]) * a.velocity >= after(0.999 [s]) * 3 [m/s];
        optimization o { steps = 201; step = 5 [ms]; }
        """
        .formatted(limit);
  }

  @Test
  void theLeastEffortIsAnEvenPush() {
    Planned planned = Planned.of(SolverChoice.AUTO, push("")).costs(36);

    assertEquals("interior point", planned.plan().solver().solver());
    assertEquals(6, planned.column("F.force")[100], 1e-6);
  }

  @Test
  void aLimitInTheFirstHalfMovesEffortToTheSecond() {
    Planned.of(SolverChoice.AUTO, push("max = (2 + 20 * after(0.499 [s])) [N];"))
        .costs(0.5 * 2 * 2 + 0.5 * 10 * 10);
  }

  @Test
  void aLargeStoreLevelsAQuadraticSupplyAtOnePrice() {
    Planned planned =
        Planned.of(
                SolverChoice.AUTO,
                """
   operand P; process Make : -> P; process Use : P -> ;
   machine m { does Make { quadraticCost = 1; } does Use { rate = 4 * after(1000); } stores P; }
   optimization o { steps = 2000; step = 1; }
   """)
            .costs(2000 * 2 * 2);

    assertEquals("interior point", planned.plan().solver().solver());
    assertEquals(4, planned.column("m.P.price")[1000], 1e-6);
  }

  @Test
  void anImpossibleMoveIsStillExplained() {
    assertEquals(
        "infeasible",
        Planned.failure(SolverChoice.AUTO, ModelException.Kind.NO_SOLUTION, push("max = 5 [N];"))
            .code());
  }
}
