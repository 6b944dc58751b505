package org.hfg.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hfg.core.expression.Variable;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.Plan;
import org.hfg.report.page.Cell;
import org.hfg.report.page.Plots;
import org.hfg.report.page.Section;
import org.hfg.report.page.Sources;
import org.hfg.report.page.Table;
import org.hfg.report.plot.Curve;

/** What an optimum costs, does, keeps and runs up against. */
final class OptimizationResults {
  private static final int MOST_RANGES = 8;

  private OptimizationResults() {}

  static void addTo(Section section, Outcome.Optimized outcome, Allowance allowance) {
    PlanValues values = new PlanValues(outcome);
    TimePlots plots = new TimePlots(outcome.study(), allowance);
    addCosts(section, outcome);
    add(
        section,
        "Supply and use",
        "Each operand over all its buffers: supply above the axis, and use below it.",
        plots.group(OperandBalance.plots(values, plots.axis())));
    add(
        section,
        "Stocks",
        "The level of each store and state between the steps.",
        plots.byUnit(
            values.columns(Variable.Kind.STOCK, Variable.Kind.STATE_STOCK),
            values::operandOf,
            values::overTime,
            Curve.Stroke.LINE));
    Schedule.addTo(section, outcome);
    add(
        section,
        "Physical variables",
        "Their values at the start of each step.",
        plots.byUnit(
            values.columns(Variable.Kind.POTENTIAL, Variable.Kind.THROUGH, Variable.Kind.ACROSS),
            variable -> "",
            values::overTime,
            Curve.Stroke.LINE));
    List<Variable> running =
        values.columns(Variable.Kind.START, Variable.Kind.TRANSITION_START).stream()
            .filter(start -> PlanValues.peak(outcome.plan().values().get(start)) > 0)
            .toList();
    add(
        section,
        "Rates",
        "The rate at which each capability starts. Those that never run are left out.",
        plots.byUnit(running, values::operandOf, values::overTime, Curve.Stroke.STEPS));
    add(
        section,
        "Prices",
        "The shadow price of each balance: what one more unit there, in that step, is worth.",
        plots.byUnit(
            values.columns(Variable.Kind.PRICE, Variable.Kind.STATE_PRICE),
            values::operandOf,
            values::overTime,
            Curve.Stroke.STEPS));
    addLimits(section, outcome);
  }

  private static void add(Section section, String heading, String note, Plots plots) {
    if (!plots.entries().isEmpty()) {
      section.heading(heading).note(note).add(plots);
    }
  }

  private static void addCosts(Section section, Outcome.Optimized outcome) {
    List<Shares.Share> shares =
        outcome.plan().costs().stream()
            .filter(cost -> cost.amount() != 0)
            .map(cost -> new Shares.Share(cost.owner(), "", cost.amount()))
            .toList();
    if (!shares.isEmpty()) {
      section
          .heading("Cost by resource")
          .add(
              Shares.of(
                  List.of("Resource", "", outcome.study().costUnit().label("Cost")),
                  shares,
                  "resource"));
    }
  }

  private static void addLimits(Section section, Outcome.Optimized outcome) {
    section.heading("Limits that bind");
    List<Plan.BindingLimit> limits =
        outcome.plan().bindingLimits().stream()
            .sorted(Comparator.comparingInt(limit -> -limit.steps().size()))
            .toList();
    if (limits.isEmpty()) {
      section.note("The optimum touches none of the limits that the model states.");
      return;
    }
    int steps = outcome.study().steps();
    section.note(
        "The limits that the optimum touches, those that bind most often first. Steps count from zero.");
    section.add(
        Table.of(
            List.of("Subject", "Limit", "Line", "Steps", "How often", ""),
            limits,
            limit ->
                List.of(
                    Cell.name(limit.subject()),
                    Cell.code(
                        limit.span().text().contains("=")
                            ? Sources.setting(limit.span())
                            : limit.limit()),
                    Cell.text(Sources.place(limit.span())),
                    Cell.text(ranges(limit.steps())),
                    Cell.number(limit.steps().size() + " of " + steps),
                    Cell.bar(limit.steps().size(), steps))));
  }

  /** Rising steps as in {@code 0–3, 7, 9–10}. */
  private static String ranges(List<Integer> steps) {
    List<String> ranges = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= steps.size() && ranges.size() < MOST_RANGES; i++) {
      if (i == steps.size() || steps.get(i) > steps.get(i - 1) + 1) {
        ranges.add(steps.get(first) + (i - 1 > first ? "–" + steps.get(i - 1) : ""));
        first = i;
      }
    }
    return String.join(", ", ranges) + (first < steps.size() ? ", …" : "");
  }
}
