package org.hfg.api.engine;

import java.util.List;
import java.util.stream.Stream;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.StudyResult;
import org.hfg.core.result.Verdict;
import org.hfg.core.source.Words;

/** The line that tells how a study went, in the command and in the workbench. */
public final class StudySummary {
  private StudySummary() {}

  public static String of(StudyResult study) {
    return study.study().name() + ": " + outcome(study) + requirements(study);
  }

  private static String outcome(StudyResult study) {
    if (study.isSweep()) {
      return Words.count(solved(study).count())
          + " of "
          + Words.count(study.cases().size(), "case")
          + " solved";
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
