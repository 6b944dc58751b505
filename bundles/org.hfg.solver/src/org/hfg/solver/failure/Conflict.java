package org.hfg.solver.failure;

import java.util.List;
import java.util.Optional;
import org.hfg.solver.formulation.Limit;
import org.hfg.solver.formulation.Subject;

/**
 * Bounds that cannot all hold.
 *
 * @param whole the series that must be whole numbers for the bounds to conflict
 */
record Conflict(List<Bound> bounds, List<Subject> whole, Optional<Shortfall> shortfall) {

  /**
   * Easing one limit by this amount of its column or row, in each of its steps, ends the conflict.
   */
  record Shortfall(Limit limit, double amount) {}
}
