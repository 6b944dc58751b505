package org.hfg.solver.failure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hfg.core.program.Bounded;
import org.hfg.solver.formulation.Formulation;
import org.hfg.solver.formulation.Limit;
import org.hfg.solver.formulation.Origin;
import org.hfg.solver.formulation.Subject;

/**
 * One side of one column or row, with its trace to the model.
 *
 * @param index that of a column, or that of a row plus the number of columns
 * @param lower whether it is the lower side
 */
record Bound(int index, boolean lower, double value, int step, Subject subject, Limit limit) {

  /** The bound on one side; nothing if that side is open. */
  static Optional<Bound> of(Formulation formulation, int index, boolean lower) {
    int row = index - formulation.columns().size();
    Bounded bounded =
        row < 0
            ? formulation.program().columns().get(index)
            : formulation.program().rows().get(row);
    Origin origin = row < 0 ? formulation.columns().get(index) : formulation.rows().get(row);
    return Optional.ofNullable(lower ? origin.lower() : origin.upper())
        .map(
            limit ->
                new Bound(
                    index,
                    lower,
                    lower ? bounded.lower() : bounded.upper(),
                    bounded.label().step(),
                    origin.subject(),
                    limit));
  }

  /** Whether the model states it, so that a user can ease it. */
  boolean isStated() {
    return !(limit instanceof Limit.Implied);
  }

  /** The bounds of each limit, in the order in which the limits first occur. */
  static Map<Limit, List<Bound>> byLimit(List<Bound> bounds) {
    return bounds.stream()
        .collect(Collectors.groupingBy(Bound::limit, LinkedHashMap::new, Collectors.toList()));
  }
}
