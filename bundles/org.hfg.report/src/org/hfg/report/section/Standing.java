package org.hfg.report.section;

import java.util.List;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.StudyResult;
import org.hfg.core.result.Verdict;
import org.hfg.core.source.Words;
import org.hfg.report.page.Cell;
import org.hfg.report.page.Tone;

/** How a study, or a whole model, came out. */
public record Standing(int cases, int failed, int checks, int broken) {
  public static Standing of(List<StudyResult> studies) {
    List<Outcome> outcomes =
        studies.stream()
            .flatMap(study -> study.cases().stream())
            .map(StudyResult.Case::outcome)
            .toList();
    List<Verdict> verdicts =
        outcomes.stream().flatMap(outcome -> verdicts(outcome).stream()).toList();
    return new Standing(
        outcomes.size(),
        (int) outcomes.stream().filter(Outcome.Failed.class::isInstance).count(),
        verdicts.size(),
        (int) verdicts.stream().filter(verdict -> !verdict.isMet()).count());
  }

  static List<Verdict> verdicts(Outcome outcome) {
    return outcome instanceof Outcome.Solved solved ? solved.verdicts() : List.of();
  }

  public Tone tone() {
    return failed + broken > 0 ? Tone.BAD : cases > 0 ? Tone.GOOD : Tone.NEUTRAL;
  }

  /** One or two words, for a table. */
  public Cell cell() {
    String passed = checks > 0 ? "passed" : cases > 0 ? "solved" : "no study";
    return Cell.verdict(
        tone(),
        failed > 0
            ? (failed < cases
                ? Words.count(failed) + " of " + Words.count(cases) + " failed"
                : "failed")
            : broken > 0 ? "requirement broken" : passed);
  }

  /** As in {@code 3 of 4 met}; empty if nothing was checked. */
  public String requirements() {
    return checks == 0 ? "" : Words.count(checks - broken) + " of " + Words.count(checks) + " met";
  }

  /** The whole standing in a sentence or two. */
  String sentence() {
    if (cases == 0) {
      return "No study was run, so this report shows the model's structure alone.";
    }
    if (checks == 0) {
      return runs();
    }
    if (broken == 0) {
      return runs()
          + (failed == 0 ? " Every requirement is met." : " The others meet every requirement.");
    }
    return runs()
        + (checks == 1
            ? " The requirement is broken."
            : " "
                + Words.count(broken)
                + " of "
                + Words.count(checks, "requirement check")
                + (broken == 1 ? " fails." : " fail."));
  }

  private String runs() {
    if (cases == 1) {
      return failed == 0 ? "The study was solved." : "The study has no result.";
    }
    return failed == 0
        ? (cases == 2 ? "Both runs" : "All " + Words.count(cases, "run")) + " were solved."
        : Words.count(failed)
            + " of "
            + Words.count(cases, "run")
            + (failed == 1 ? " has" : " have")
            + " no result.";
  }
}
