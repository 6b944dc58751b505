package org.hfg.core.study;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.unit.Unit;

/**
 * The HFNMCF over a number of steps.
 *
 * @param overrun whether a firing may start that cannot finish in time
 * @param timeLimit the seconds that the solver may take
 * @param costUnit the unit of the objective, whose scale is one
 * @param refusal why it must not be solved, where the model says that it is incomplete
 */
public record Optimization(
    StudyHead head,
    int steps,
    double step,
    boolean overrun,
    OptionalDouble timeLimit,
    Unit costUnit,
    Optional<Diagnostic> refusal)
    implements Study {
  @Override
  public long rows() {
    return steps;
  }
}
