package org.hfg.report.section;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hfg.analysis.response.Comparison;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;
import org.hfg.core.result.Outcome;
import org.hfg.core.source.Words;
import org.hfg.core.study.Simulation;
import org.hfg.core.unit.Quantity;
import org.hfg.report.page.Content;
import org.hfg.report.page.Section;
import org.hfg.report.plot.Curve;
import org.hfg.report.plot.Plot;
import org.hfg.report.plot.TimeUnits;

/**
 * The paper's figure: the HFNMCF's solution drawn over that of the state equation, with their
 * largest difference.
 */
final class CrossCheck {
  private static final String HEADING = "Against the state equation";
  private static final int MOST_PLOTS = 6;

  private CrossCheck() {}

  static void addTo(Section section, Outcome.Simulated outcome, Allowance allowance) {
    SystemModel model = outcome.model();
    if (model.branches().size() > DynamicsSection.MOST_BRANCHES) {
      section
          .heading(HEADING)
          .note(
              "The state equation and its solution are left out, because "
                  + DynamicsSection.tooLarge(model));
    } else if (!outcome.trajectories().isEmpty()) {
      DynamicsSection.add(
          section,
          HEADING,
          () -> Comparison.of(model, outcome.study(), outcome.trajectories()),
          comparison -> show(section, outcome, comparison, allowance));
    }
  }

  private static void show(
      Section section, Outcome.Simulated outcome, Comparison comparison, Allowance allowance) {
    Comparison.Column worst = comparison.worst().orElseThrow();
    Variable variable = worst.simulated().variable();
    String how =
        outcome.study().method() == Simulation.Method.DEFAULT
            ? "exactly"
            : "by the same difference method";
    section.note(
        "The state equation comes from the normal tree, and is solved "
            + how
            + " with none of the HFNMCF's code. They are compared in "
            + Words.count(comparison.columns().size(), "column")
            + ", at the rows that the plots keep"
            + (comparison.complete()
                ? "."
                : ", up to "
                    + new Quantity(comparison.until(), TimeUnits.of(outcome.study()))
                    + " only, since the run is long."));
    section.add(
        new Content.Facts(
            List.of(
                new Content.Fact(
                    "largest difference",
                    (Words.number(variable.shown(worst.difference()), 2)
                            + " "
                            + variable.unit().symbol())
                        .strip()),
                new Content.Fact("as a share of the peak", Words.number(worst.share(), 2)),
                new Content.Fact("in", variable.name()))));
    TimePlots plots = new TimePlots(outcome.study(), allowance);
    section.add(
        plots.group(
            Allowance.spread(stores(outcome.model(), comparison), MOST_PLOTS).stream()
                .map(column -> plot(plots, column))
                .toList()));
  }

  /** The columns that hold what the stores contain; all of them if the study records none such. */
  private static List<Comparison.Column> stores(SystemModel model, Comparison comparison) {
    Set<Variable> contents = new HashSet<>();
    for (Part part : model.parts()) {
      if (part.law() instanceof DeviceLaw.AcrossStore) {
        contents.add(part.branch().across());
      } else if (part.law() instanceof DeviceLaw.ThroughStore) {
        contents.add(part.branch().through());
      }
    }
    List<Comparison.Column> columns =
        comparison.columns().stream()
            .filter(column -> contents.contains(column.simulated().variable()))
            .toList();
    return columns.isEmpty() ? comparison.columns() : columns;
  }

  private static Plot plot(TimePlots plots, Comparison.Column column) {
    Variable variable = column.simulated().variable();
    return new Plot(
        variable.label(),
        plots.axis(),
        Plot.Axis.of(variable.name(), variable.unit()),
        List.of(
            plots.curve("state space", column.stateSpace(), Curve.Stroke.UNDERLAY, 1),
            plots.curve("HFNMCF", column.simulated(), Curve.Stroke.LINE, 0)),
        "");
  }
}
