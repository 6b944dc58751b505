package org.hfg.transform.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hfg.core.source.Limits;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.core.study.Variation;
import org.hfg.core.unit.Quantity;
import org.hfg.model.Expression;
import org.hfg.model.Study;
import org.hfg.transform.instance.Located;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.value.Context;
import org.hfg.transform.value.Parameters;
import org.hfg.transform.value.Reading;

/** Reads the {@code vary} lines of a study. */
final class Variations {
  private Variations() {}

  static List<Variation> read(Study study, Scope scope, Context context) {
    List<Variation> variations = new ArrayList<>();
    Set<Located> varied = new HashSet<>();
    double cases = 1;
    for (org.hfg.model.Variation line : study.getVariations()) {
      Span span = context.trace().of(line);
      cases *= line.getValues().size();
      if (cases > Limits.SWEEP_CASES) {
        throw Mistake.at(
            "too-many-cases",
            span,
            "With this line, the study "
                + Words.quote(study.getName())
                + " passes the limit of "
                + Words.count(Limits.SWEEP_CASES, "case")
                + ".");
      }
      context
          .problems()
          .check(
              () -> {
                Located parameter =
                    Parameters.require(
                        scope,
                        line.getParameter().getSegments(),
                        context.trace().of(line.getParameter()));
                if (!varied.add(parameter)) {
                  throw Mistake.at(
                      "duplicate-setting",
                      span,
                      Words.quote(parameter.name())
                          + " is varied twice in "
                          + Words.quote(study.getName())
                          + ". List all its values on one line.");
                }
                variations.add(
                    new Variation(
                        parameter.name(),
                        line.getValues().stream()
                            .map(value -> choice(parameter, value, scope, context))
                            .toList(),
                        span));
              });
    }
    return List.copyOf(variations);
  }

  /**
   * The text of a constant names no parameter, so that it means the same whatever else is varied.
   */
  private static Variation.Choice choice(
      Located parameter, Expression source, Scope scope, Context context) {
    Reading reading =
        context
            .parameters()
            .replacing(
                parameter,
                context.in(scope).read(source, "Each value of " + Words.quote(parameter.name())));
    if (!reading.value().isConstant()) {
      return new Variation.Choice(reading.span().text(), Optional.empty());
    }
    Quantity value = reading.value().quantity().orElseThrow();
    String amount =
        Double.isFinite(value.si())
            ? Words.number(value.amount(), 15)
            : "(" + Words.number(value.si()) + ")";
    return new Variation.Choice(
        value.unit().isPlain() ? amount : amount + " " + reading.value().unit(),
        Optional.of(value));
  }
}
