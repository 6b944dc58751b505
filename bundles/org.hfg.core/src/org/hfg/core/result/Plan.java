package org.hfg.core.result;

import java.util.List;
import java.util.Map;
import org.hfg.core.expression.Variable;
import org.hfg.core.source.Span;

/**
 * The checked optimum of an optimization.
 *
 * @param values for each variable that has them, one net value a step; prices are absent where a
 *     program has none
 * @param costs the objective split by who causes it
 */
public record Plan(
    SolverSummary solver,
    double objective,
    Map<Variable, double[]> values,
    List<Cost> costs,
    List<BindingLimit> bindingLimits) {
  /** The part of the objective that a resource, or an operand net, causes. */
  public record Cost(String owner, double amount) {}

  /**
   * A limit that the model states and the optimum touches.
   *
   * @param subject the variable that it limits, or the name of a constraint
   * @param limit the setting's word, such as {@code max}, or {@code constraint}
   * @param steps the steps in which it binds
   */
  public record BindingLimit(String subject, String limit, List<Integer> steps, Span span) {}
}
