package org.hfg.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hfg.core.expression.Variable;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.StudyResult;
import org.hfg.core.result.Trajectory;
import org.hfg.core.source.Words;
import org.hfg.report.page.Cell;
import org.hfg.report.page.Content;
import org.hfg.report.page.Plots;
import org.hfg.report.page.Section;
import org.hfg.report.plot.Curve;
import org.hfg.report.plot.Plot;

/** The cases of a sweep: their table, their trends, and their runs laid over one another. */
final class SweepResults {
  private static final int MOST_VARIABLES = 12;
  private static final Set<Variable.Kind> LEVELS =
      EnumSet.of(
          Variable.Kind.POTENTIAL,
          Variable.Kind.THROUGH,
          Variable.Kind.ACROSS,
          Variable.Kind.STOCK,
          Variable.Kind.STATE_STOCK);

  private SweepResults() {}

  static void addTo(Section section, StudyResult result, Allowance allowance) {
    section.heading("Cases").add(SweepTable.of(result));
    section.add(
        new Content.Provenance(
            "Every case in one file:",
            List.of(Cell.toFile("cases.csv", result.folder() + "/cases.csv"))));
    List<StudyResult.Case> solved =
        result.cases().stream().filter(run -> run.outcome() instanceof Outcome.Solved).toList();
    Notices.addTo(
        section,
        solved.stream()
            .flatMap(run -> ((Outcome.Solved) run.outcome()).solver().warnings().stream())
            .collect(
                Collectors.toMap(
                    warning -> warning.code() + warning.span(),
                    warning -> warning,
                    (first, later) -> first,
                    LinkedHashMap::new))
            .values()
            .stream()
            .toList());
    List<Plot> trends = solved.size() > 1 ? SweepTrends.of(result, solved) : List.of();
    if (!trends.isEmpty()) {
      section.add(Plots.of(trends, allowance.points()));
    }
    List<StudyResult.Case> runs =
        Allowance.spread(
            solved.stream().filter(run -> !trajectories(run).isEmpty()).toList(),
            Allowance.SHOWN_CURVES);
    if (!runs.isEmpty()) {
      addOverlays(section, result, runs, allowance);
    }
  }

  private static void addOverlays(
      Section section, StudyResult result, List<StudyResult.Case> runs, Allowance allowance) {
    TimePlots plots = new TimePlots(result.study(), allowance);
    Map<Variable, List<Curve>> overlays = new LinkedHashMap<>();
    for (int i = 0; i < runs.size(); i++) {
      for (Trajectory trajectory : trajectories(runs.get(i))) {
        overlays
            .computeIfAbsent(trajectory.variable(), variable -> new ArrayList<>())
            .add(curve(plots, result, runs.get(i), trajectory, i));
      }
    }
    List<Variable> telling =
        overlays.keySet().stream()
            .filter(
                variable ->
                    plots.isRequired(variable)
                        || !isFinish(variable) && differ(overlays.get(variable)))
            .toList();
    List<Variable> variables =
        (telling.isEmpty() ? overlays.keySet().stream().limit(2) : telling.stream())
            .sorted(Comparator.comparing(variable -> !plots.isRequired(variable)))
            .limit(MOST_VARIABLES)
            .toList();
    section
        .heading("Runs overlaid")
        .note(
            runs.size()
                + " of "
                + Words.count(result.cases().size(), "case")
                + ", and "
                + variables.size()
                + " of "
                + Words.count(result.study().head().columns().size(), "variable")
                + (telling.isEmpty()
                    ? ". No variable differs between these cases."
                    : ": those that requirements read, then those that differ between the cases."));
    section.add(
        plots.group(
            variables.stream()
                .map(
                    variable ->
                        new Plot(
                            variable.label(),
                            plots.axis(),
                            Plot.Axis.of(variable.name(), variable.unit()),
                            overlays.get(variable),
                            ""))
                .toList()));
  }

  private static Curve curve(
      TimePlots plots,
      StudyResult result,
      StudyResult.Case run,
      Trajectory trajectory,
      int position) {
    Variable variable = trajectory.variable();
    Trajectory timed =
        run.outcome() instanceof Outcome.Optimized optimized
                && optimized.plan().values().containsKey(variable)
            ? new PlanValues(optimized).overTime(variable)
            : trajectory;
    return plots.curve(
        result.label(run),
        timed,
        LEVELS.contains(variable.kind()) ? Curve.Stroke.LINE : Curve.Stroke.STEPS,
        position);
  }

  private static boolean isFinish(Variable variable) {
    return variable.kind() == Variable.Kind.FINISH
        || variable.kind() == Variable.Kind.TRANSITION_FINISH;
  }

  private static boolean differ(List<Curve> curves) {
    return !curves.stream().allMatch(curves.get(0)::coincidesWith);
  }

  private static List<Trajectory> trajectories(StudyResult.Case run) {
    return ((Outcome.Solved) run.outcome()).trajectories();
  }
}
