package org.hfg.report.section;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfg.core.SystemModel;
import org.hfg.core.VariableTable;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Setting;
import org.hfg.core.net.Settings;
import org.hfg.core.result.Outcome;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.report.diagram.Palette;
import org.hfg.report.drawing.Colour;
import org.hfg.report.page.Content;
import org.hfg.report.page.Section;
import org.hfg.report.plot.GanttChart;

/**
 * The Gantt chart of an optimum, where capabilities or the transitions of operand nets take time.
 */
final class Schedule {
  private static final int MOST_TASKS = 40;

  private Schedule() {}

  /** Something that fires. */
  private record Firing(
      String name, Settings settings, Optional<Variable> start, Colour colour, Span span) {}

  static void addTo(Section section, Outcome.Optimized outcome) {
    List<GanttChart.Task> tasks =
        firings(outcome.model()).flatMap(firing -> task(firing, outcome).stream()).toList();
    if (!tasks.isEmpty()) {
      section
          .heading("Schedule")
          .note(
              "A bar runs from the start of a step's firings to their finish, and bears the rate at which they start. Where bars would crowd, one stands for a whole busy spell."
                  + (tasks.size() > MOST_TASKS
                      ? " These are the first "
                          + MOST_TASKS
                          + " of "
                          + Words.count(tasks.size(), "row")
                          + "."
                      : ""));
      section.add(
          new Content.Figure(
              GanttChart.of(outcome.study(), tasks.stream().limit(MOST_TASKS).toList())));
    }
  }

  private static Stream<Firing> firings(SystemModel model) {
    VariableTable variables = model.variables();
    return Stream.concat(
        model.net().capabilities().stream()
            .filter(capability -> capability.settings().has(Setting.DURATION))
            .map(
                capability ->
                    new Firing(
                        capability.name(),
                        capability.settings(),
                        variables.of(Variable.Kind.START, capability.index()),
                        Palette.of(capability),
                        capability.span())),
        model.operandNets().stream()
            .flatMap(net -> net.transitions().stream())
            .map(
                transition ->
                    new Firing(
                        transition.name(),
                        transition.settings(),
                        variables.of(Variable.Kind.TRANSITION_START, transition.index()),
                        Colour.MUTED,
                        transition.span())));
  }

  private static Optional<GanttChart.Task> task(Firing firing, Outcome.Optimized outcome) {
    int steps =
        (int)
            Math.min(
                outcome.study().steps(),
                Math.round(
                    firing.settings().constant(Setting.DURATION, 0) / outcome.study().step()));
    return firing
        .start()
        .filter(start -> steps > 0 && outcome.plan().values().containsKey(start))
        .flatMap(
            start -> {
              double[] rates = outcome.plan().values().get(start);
              double noise =
                  PlanValues.NOISE * Math.max(PlanValues.peak(rates), 1 / outcome.study().step());
              double[] clean =
                  Arrays.stream(rates).map(rate -> Math.abs(rate) > noise ? rate : 0).toArray();
              return PlanValues.peak(clean) == 0
                  ? Optional.empty()
                  : Optional.of(
                      new GanttChart.Task(
                          firing.name(), steps, start, clean, firing.colour(), firing.span()));
            });
  }
}
