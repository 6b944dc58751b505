package org.hfg.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.SolverSummary;
import org.hfg.core.result.StudyResult;
import org.hfg.core.source.Words;
import org.hfg.core.study.Simulation;
import org.hfg.core.study.Study;
import org.hfg.report.page.Cell;
import org.hfg.report.page.Content;
import org.hfg.report.page.Section;
import org.hfg.report.plot.TimeUnits;

/** The chapter on one study. */
public final class StudySection {
  static final int OBJECTIVE_DIGITS = 8;

  private StudySection() {}

  /**
   * Takes the study's position among those that were run. A sweep is followed by one of its cases
   * in full.
   */
  public static List<Section> of(StudyResult result, int index, Allowance allowance) {
    Section section = new Section(id(index), kind(result) + " " + result.study().name());
    section.prose(result.study().head().documentation());
    section.add(new Content.Facts(facts(result)));
    if (!result.isSweep()) {
      addCase(section, result, result.cases().get(0), allowance);
      return List.of(section);
    }
    Requirements.addTo(section, result);
    SweepResults.addTo(section, result, allowance);
    List<Section> sections = new ArrayList<>(List.of(section));
    result.cases().stream()
        .filter(
            run ->
                run.outcome() instanceof Outcome.Solved solved && !solved.trajectories().isEmpty())
        .findFirst()
        .ifPresent(
            run -> {
              Section detail = new Section(id(index) + "-case", "Case " + result.label(run));
              detail.note("One case of " + result.study().name() + " in full. ");
              addCase(detail, result, run, allowance);
              sections.add(detail);
            });
    return sections;
  }

  private static void addCase(
      Section section, StudyResult result, StudyResult.Case run, Allowance allowance) {
    if (run.outcome() instanceof Outcome.Failed failed) {
      Notices.addTo(section, failed.diagnostics());
    } else if (run.outcome() instanceof Outcome.Solved solved) {
      SolverSummary solver = solved.solver();
      section.add(
          new Content.Provenance(
              "Solved by "
                  + solver.solver()
                  + ": "
                  + Words.count(solver.variables(), "variable")
                  + ", "
                  + Words.count(solver.constraints(), "constraint")
                  + ", largest residual "
                  + Words.number(solver.residual(), 2)
                  + ".",
              Stream.of("results.csv", "summary.json")
                  .map(file -> Cell.toFile(file, run.folder() + "/" + file))
                  .toList()));
      if (!result.isSweep()) {
        Notices.addTo(section, solver.warnings());
        Requirements.addTo(section, result);
      }
    }
    if (run.outcome() instanceof Outcome.Simulated simulated) {
      SimulationResults.addTo(section, simulated, allowance);
    } else if (run.outcome() instanceof Outcome.Optimized optimized) {
      OptimizationResults.addTo(section, optimized, allowance);
    }
  }

  static String id(int index) {
    return "study-" + (index + 1);
  }

  static String kind(StudyResult result) {
    return result.study() instanceof Simulation ? "Simulation" : "Optimization";
  }

  static String objective(Outcome.Optimized outcome) {
    return (Words.number(outcome.plan().objective(), OBJECTIVE_DIGITS)
            + " "
            + outcome.study().costUnit().symbol())
        .strip();
  }

  private static List<Content.Fact> facts(StudyResult result) {
    Study study = result.study();
    List<Content.Fact> facts = new ArrayList<>();
    if (result.isSweep()) {
      facts.add(new Content.Fact("cases", Words.count(result.cases().size())));
    } else if (result.cases().get(0).outcome() instanceof Outcome.Optimized optimized) {
      facts.add(new Content.Fact("objective", objective(optimized)));
    }
    facts.add(new Content.Fact("duration", TimeUnits.horizon(study).toString()));
    facts.add(new Content.Fact("step", TimeUnits.step(study).toString()));
    facts.add(
        new Content.Fact(
            study instanceof Simulation ? "rows" : "steps", Words.count(study.rows())));
    if (study instanceof Simulation simulation) {
      facts.add(
          new Content.Fact(
              "method",
              switch (simulation.method()) {
                case DEFAULT -> "error-controlled";
                case EULER -> "Euler";
                case BACKWARD_EULER -> "backward Euler";
              }));
    }
    return facts;
  }
}
