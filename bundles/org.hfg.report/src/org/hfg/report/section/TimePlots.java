package org.hfg.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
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
import org.hfg.report.plot.TimeUnits;

/** Plots a study's variables over its time, with one plot for each unit. */
final class TimePlots {
  private static final int MOST_SUBJECTS = 10;

  private final Unit timeUnit;
  private final Allowance allowance;
  private final Set<Variable> required;

  TimePlots(Study study, Allowance allowance) {
    this.timeUnit = TimeUnits.of(study);
    this.allowance = allowance;
    this.required =
        study.head().requirements().stream()
            .flatMap(requirement -> Stream.of(requirement.value(), requirement.limit()))
            .flatMap(side -> side.find(Expression.Statistic.class).stream())
            .map(Expression.Statistic::variable)
            .collect(Collectors.toSet());
  }

  Plot.Axis axis() {
    return Plot.Axis.of("time", timeUnit);
  }

  /** Whether a requirement reads a variable, which is then plotted before others. */
  boolean isRequired(Variable variable) {
    return required.contains(variable);
  }

  Curve curve(String name, Trajectory trajectory, Curve.Stroke stroke, int position) {
    double[] times =
        Arrays.stream(trajectory.times()).map(time -> time / timeUnit.scale()).toArray();
    return Curve.of(
        name,
        times,
        Arrays.stream(trajectory.values()).map(trajectory.variable()::shown).toArray(),
        stroke,
        position);
  }

  /**
   * A unit with more curves than can be told apart gets a plot for each subject. Only the
   * trajectories that there is room for are asked for.
   */
  Plots byUnit(
      List<Variable> variables,
      Function<Variable, String> subject,
      Function<Variable, Trajectory> trajectory,
      Curve.Stroke stroke) {
    List<Plot> plots = new ArrayList<>();
    for (List<Variable> alike : groups(variables, variable -> variable.unit().symbol()).values()) {
      Map<String, List<Variable>> subjects = groups(alike, subject);
      boolean parted = alike.size() > Allowance.SHOWN_CURVES && subjects.size() <= MOST_SUBJECTS;
      (parted ? subjects : Map.of("", alike))
          .forEach((name, group) -> plots.add(plot(name, group, trajectory, stroke)));
    }
    return group(plots);
  }

  private static Map<String, List<Variable>> groups(
      List<Variable> variables, Function<Variable, String> key) {
    return variables.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  Plots group(List<Plot> plots) {
    return Plots.of(plots, allowance.points());
  }

  private Plot plot(
      String subject,
      List<Variable> group,
      Function<Variable, Trajectory> trajectory,
      Curve.Stroke stroke) {
    List<Variable> listed = choose(group, allowance.curves());
    List<Variable> shown = choose(listed, Allowance.SHOWN_CURVES);
    List<Curve> curves = new ArrayList<>();
    Map<Curve, List<String>> alike = new LinkedHashMap<>();
    for (Variable variable : Stream.concat(shown.stream(), listed.stream()).distinct().toList()) {
      boolean isShown = curves.size() < shown.size();
      Curve curve =
          curve(
              variable.name(),
              trajectory.apply(variable),
              stroke,
              isShown ? alike.size() : curves.size());
      Curve first =
          alike.keySet().stream()
              .filter(other -> isShown && curve.coincidesWith(other))
              .findFirst()
              .orElse(curve);
      if (isShown) {
        alike.computeIfAbsent(first, key -> new ArrayList<>()).add(curve.name());
      }
      curves.add(new Curve(curve.name(), curve.x(), curve.y(), stroke, first.colour(), isShown));
    }
    String name =
        Words.list(group.stream().map(TimePlots::quantity).distinct().limit(3).toList(), "and");
    String part =
        listed.size() < group.size()
            ? listed.size() + " of " + Words.count(group.size(), "variable") + " in this unit. "
            : "";
    String remark = (part + coincidences(alike.values())).strip();
    Unit unit = group.get(0).unit();
    return new Plot(
        unit.label((subject + " " + name).strip()),
        axis(),
        Plot.Axis.of(name, unit),
        curves,
        remark);
  }

  /** Names the curves that hide one another, and so share a colour. */
  private static String coincidences(Collection<List<String>> alike) {
    List<String> groups =
        alike.stream()
            .filter(names -> names.size() > 1)
            .map(names -> String.join(" = ", names))
            .toList();
    return groups.isEmpty() ? "" : "The same curve:  " + String.join("; ", groups) + ".";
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
    if (variable.kind() == Variable.Kind.START
        || variable.kind() == Variable.Kind.TRANSITION_START) {
      return "rate";
    }
    String last = variable.name().substring(variable.name().lastIndexOf('.') + 1);
    int end = last.length();
    while (end > 1 && Character.isDigit(last.charAt(end - 1))) {
      end--;
    }
    return last.substring(0, end);
  }
}
