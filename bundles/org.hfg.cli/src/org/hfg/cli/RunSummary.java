package org.hfg.cli;

import java.util.List;
import java.util.stream.Stream;
import org.hfg.api.engine.RunResult;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.StudyResult;
import org.hfg.core.result.Verdict;
import org.hfg.core.source.Words;

/** The few lines that tell how the run of a model went. */
final class RunSummary {
  private RunSummary() {}

  static void print(RunResult result, Terminal terminal) {
    terminal.print(result.diagnostics());
    result
        .report()
        .ifPresent(
            report -> {
              if (result.studies().isEmpty()) {
                terminal
                    .out()
                    .println(
                        result.model() + " has no study, so its report shows the structure alone.");
              }
              result
                  .studies()
                  .forEach(
                      study ->
                          terminal
                              .out()
                              .println(
                                  study.study().name()
                                      + ": "
                                      + outcome(study)
                                      + requirements(study)));
              terminal.out().println("Report: " + report);
              terminal.out().flush();
            });
  }

  private static String outcome(StudyResult study) {
    if (study.isSweep()) {
      return solved(study).count() + " of " + Words.count(study.cases().size(), "case") + " solved";
    }
    Outcome outcome = study.cases().get(0).outcome();
    if (outcome instanceof Outcome.Optimized optimized) {
      String cost =
          Words.number(optimized.plan().objective(), 10)
              + " "
              + optimized.study().costUnit().symbol();
      return "optimal, cost " + cost.strip() + ", by " + optimized.solver().solver();
    }
    return outcome instanceof Outcome.Solved
        ? "solved, " + Words.count(study.study().rows(), "row")
        : "failed";
  }

  private static String requirements(StudyResult study) {
    List<Verdict> verdicts = solved(study).flatMap(solved -> solved.verdicts().stream()).toList();
    if (verdicts.isEmpty()) {
      return "";
    }
    return "; "
        + verdicts.stream().filter(Verdict::isMet).count()
        + " of "
        + Words.count(verdicts.size(), "requirement")
        + " met";
  }

  private static Stream<Outcome.Solved> solved(StudyResult study) {
    return study.cases().stream()
        .map(StudyResult.Case::outcome)
        .filter(Outcome.Solved.class::isInstance)
        .map(Outcome.Solved.class::cast);
  }
}
