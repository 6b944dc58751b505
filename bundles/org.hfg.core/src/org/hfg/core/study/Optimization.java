package org.hfg.core.study;

import java.util.OptionalDouble;
import org.hfg.core.unit.Unit;

/**
 * The HFNMCF over a number of steps.
 *
 * @param overrun whether a firing may start that cannot finish in time
 * @param timeLimit the seconds that the solver may take
 * @param costUnit the unit of the objective, whose scale is one
 */
public record Optimization(
    StudyHead head,
    int steps,
    double step,
    boolean overrun,
    OptionalDouble timeLimit,
    Unit costUnit)
    implements Study {
  @Override
  public long rows() {
    return steps;
  }
}
