package org.hfg.transform.supply;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.source.Words;
import org.hfg.model.OperandTerm;
import org.hfg.model.TransformationProcess;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.net.Site;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.setting.Gauge;
import org.hfg.transform.unit.CompoundUnit;

/** What one firing of a process takes and gives, in each operand's unit. */
record Recipe(
    String name, Map<Operands.Entry, Double> inputs, Map<Operands.Entry, Double> outputs) {
  static Recipe carrying(Operands.Entry operand) {
    return new Recipe(operand.operand().name(), Map.of(operand, 1.0), Map.of(operand, 1.0));
  }

  /** Reads a process in the scope that declares it. */
  static Recipe of(TransformationProcess process, Scope scope, Operands operands, Site site) {
    Recipe recipe =
        new Recipe(
            process.getName(),
            side(process.getInputs(), scope, operands, site),
            side(process.getOutputs(), scope, operands, site));
    if (recipe
        .lead()
        .filter(lead -> lead.getValue() == 0 && !lead.getKey().unit().isPlain())
        .isPresent()) {
      throw Mistake.at(
          "out-of-range",
          site.trace().name(process),
          "The rates of "
              + Words.quote(process.getName())
              + " are flows of "
              + Words.quote(recipe.lead().orElseThrow().getKey().operand().name())
              + ", so its weight cannot be zero.");
    }
    return recipe;
  }

  private static Map<Operands.Entry, Double> side(
      List<OperandTerm> terms, Scope scope, Operands operands, Site site) {
    Map<Operands.Entry, Double> weights = new LinkedHashMap<>();
    for (OperandTerm term : terms) {
      Operands.Entry operand = operands.of(scope, term.getOperand());
      weights.merge(
          operand,
          Operands.weight(
              term,
              operand.unit(),
              "The weight of " + Words.quote(operand.operand().name()),
              site.context().in(scope)),
          Double::sum);
    }
    return weights;
  }

  /** The first output, or else the first input, with its weight. */
  Optional<Map.Entry<Operands.Entry, Double>> lead() {
    return (outputs.isEmpty() ? inputs : outputs).entrySet().stream().findFirst();
  }

  Gauge gauge() {
    return lead()
        .map(lead -> Gauge.rate(lead.getKey().unit(), lead.getValue()))
        .orElse(Gauge.rate(CompoundUnit.PLAIN, 1));
  }
}
