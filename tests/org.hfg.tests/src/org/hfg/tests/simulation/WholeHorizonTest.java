package org.hfg.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.result.Plan;
import org.hfg.core.result.Progress;
import org.hfg.core.study.Optimization;
import org.hfg.core.study.Simulation;
import org.hfg.core.unit.Unit;
import org.hfg.solver.Optimizer;
import org.hfg.solver.SolverChoice;
import org.hfg.tests.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The paper's six programs, handed to ojAlgo over their whole horizon, give the numbers of the
 * march.
 */
class WholeHorizonTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"electrical", "translational", "rotational", "fluidic", "thermal", "motor"})
  void oneProgramGivesTheRowsOfTheMarch(String example) {
    SystemModel model = Models.example("physical/" + example + ".hfg");
    Marched marched = Marched.of(model);
    Simulation study = marched.study();
    assertEquals(Simulation.Method.EULER, study.method());
    Optimization whole =
        new Optimization(
            study.head(),
            (int) study.rows(),
            study.step(),
            false,
            OptionalDouble.empty(),
            Unit.PLAIN,
            Optional.empty());
    Plan plan =
        Optimizer.solve(
            model, whole, SolverChoice.OJALGO, Progress.NONE, List.of(new SquareBackend()));
    for (Variable column : study.head().columns()) {
      double[] expected = marched.column(column.name());
      double peak = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
      assertArrayEquals(expected, plan.values().get(column), 1e-8 * peak, column.name());
    }
  }
}
