package org.hfg.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Variable;
import org.hfg.core.result.Trajectory;
import org.hfg.core.source.Words;
import org.hfg.core.study.Study;
import org.hfg.core.unit.Unit;
import org.hfg.report.page.Plots;
import org.hfg.report.plot.Curve;
import org.hfg.report.plot.Plot;

/** Plots a study's variables over its time, with one plot for each unit. */
final class TimePlots {
  private final Study study;
  private final Allowance allowance;
  private final Set<Variable> required;

  TimePlots(Study study, Allowance allowance) {
    this.study = study;
    this.allowance = allowance;
    this.required =
        study.head().requirements().stream()
            .flatMap(requirement -> Stream.of(requirement.value(), requirement.limit()))
            .flatMap(side -> side.find(Expression.Statistic.class).stream())
            .map(Expression.Statistic::variable)
            .collect(Collectors.toSet());
  }

  Plot.Axis axis() {
    return Plot.Axis.of("time", study.head().timeUnit());
  }

  /** Whether a requirement reads a variable, which is then plotted before others. */
  boolean isRequired(Variable variable) {
    return required.contains(variable);
  }

  Curve curve(String name, Trajectory trajectory, Curve.Stroke stroke, int position) {
    double[] times =
        Arrays.stream(trajectory.times())
            .map(time -> time / study.head().timeUnit().scale())
            .toArray();
    return Curve.of(
        name,
        times,
        Arrays.stream(trajectory.values()).map(trajectory.variable()::shown).toArray(),
        stroke,
        position);
  }

  /** Asks only for the trajectories of those variables that there is room for. */
  Plots byUnit(
      List<Variable> variables, Function<Variable, Trajectory> trajectory, Curve.Stroke stroke) {
    Map<String, List<Variable>> groups =
        variables.stream()
            .collect(
                Collectors.groupingBy(
                    variable -> variable.unit().symbol(), LinkedHashMap::new, Collectors.toList()));
    return group(groups.values().stream().map(group -> plot(group, trajectory, stroke)).toList());
  }

  Plots group(List<Plot> plots) {
    return Plots.of(plots, allowance.points());
  }

  private Plot plot(
      List<Variable> group, Function<Variable, Trajectory> trajectory, Curve.Stroke stroke) {
    List<Variable> listed = choose(group, allowance.curves());
    List<Variable> shown = choose(listed, Allowance.SHOWN_CURVES);
    List<Curve> curves = new ArrayList<>();
    Stream.concat(shown.stream(), listed.stream())
        .distinct()
        .forEach(
            variable ->
                curves.add(
                    curve(variable.name(), trajectory.apply(variable), stroke, curves.size())
                        .shown(curves.size() < shown.size())));
    String name =
        Words.list(group.stream().map(TimePlots::quantity).distinct().limit(3).toList(), "and");
    String remark =
        listed.size() < group.size()
            ? listed.size() + " of " + Words.count(group.size(), "variable") + " in this unit."
            : "";
    Unit unit = group.get(0).unit();
    return new Plot(unit.label(name), axis(), Plot.Axis.of(name, unit), curves, remark);
  }

  private List<Variable> choose(List<Variable> variables, int most) {
    if (variables.size() <= most) {
      return variables;
    }
    List<Variable> chosen =
        new ArrayList<>(variables.stream().filter(this::isRequired).limit(most).toList());
    chosen.addAll(
        Allowance.spread(
            variables.stream().filter(variable -> !isRequired(variable)).toList(),
            most - chosen.size()));
    return chosen;
  }

  /** What a variable measures: the end of its name, without the number of a second port. */
  private static String quantity(Variable variable) {
    String last = variable.name().substring(variable.name().lastIndexOf('.') + 1);
    int end = last.length();
    while (end > 1 && Character.isDigit(last.charAt(end - 1))) {
      end--;
    }
    return last.substring(0, end);
  }
}
