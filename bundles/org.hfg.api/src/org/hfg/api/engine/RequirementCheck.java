package org.hfg.api.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Valuation;
import org.hfg.core.expression.Variable;
import org.hfg.core.result.RowSink;
import org.hfg.core.result.Verdict;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;
import org.hfg.core.study.Requirement;
import org.hfg.core.study.Study;

/** Judges a study's requirements from its rows as they pass, without keeping them. */
final class RequirementCheck implements RowSink {
  private final List<Requirement> requirements;
  private final List<Variable> variables;
  private final Map<Expression.Statistic, RunningStatistic> statistics = new LinkedHashMap<>();

  RequirementCheck(Study study, List<Variable> columns) {
    requirements = study.head().requirements();
    variables = new ArrayList<>(columns);
    for (Requirement requirement : requirements) {
      for (Expression.Statistic statistic : statisticsOf(requirement)) {
        if (!variables.contains(statistic.variable())) {
          variables.add(statistic.variable());
        }
        statistics.put(
            statistic,
            new RunningStatistic(statistic, variables.indexOf(statistic.variable()), study));
      }
    }
  }

  private static List<Expression.Statistic> statisticsOf(Requirement requirement) {
    return Stream.of(requirement.value(), requirement.limit())
        .flatMap(side -> side.find(Expression.Statistic.class).stream())
        .toList();
  }

  /**
   * The variables that each row must hold: the recorded ones, then those only requirements read.
   */
  List<Variable> variables() {
    return variables;
  }

  /** Refuses a requirement on a variable that the optimum has no values for. */
  void requireValues(Set<Variable> known) {
    for (Requirement requirement : requirements) {
      for (Expression.Statistic statistic : statisticsOf(requirement)) {
        if (!known.contains(statistic.variable())) {
          throw ModelException.wrongInput(
              "no-prices",
              requirement.span(),
              "The requirement "
                  + Words.quote(requirement.name())
                  + " reads "
                  + Words.quote(statistic.variable().name())
                  + ", but a program with whole numbers has no shadow prices.");
        }
      }
    }
  }

  @Override
  public void accept(double time, double[] values) {
    for (RunningStatistic statistic : statistics.values()) {
      statistic.accept(time, values);
    }
  }

  List<Verdict> verdicts(double objective) {
    Valuation result =
        new Valuation() {
          @Override
          public double time() {
            return 0;
          }

          @Override
          public double statistic(Expression.Statistic statistic) {
            return statistics.get(statistic).value();
          }

          @Override
          public double objective() {
            return objective;
          }
        };
    return requirements.stream()
        .map(
            requirement ->
                new Verdict(
                    requirement,
                    requirement.value().evaluate(result) / requirement.unit().scale(),
                    requirement.limit().evaluate(result) / requirement.unit().scale()))
        .toList();
  }
}
