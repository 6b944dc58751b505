package org.hfg.report.files;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.StudyResult;
import org.hfg.core.source.Diagnostic;

/** The studies and requirements of one model, as the tests that a CI server displays. */
public record TestSuite(String name, List<Check> checks) {
  /** How a test ended, by JUnit's words. */
  public enum Result {
    PASSED,
    /** A requirement is broken. */
    FAILURE,
    /** The model is wrong, or a study has no solution. */
    ERROR,
    /** A requirement could not be judged, because its study has no result. */
    SKIPPED
  }

  /** One test, in the group of its model and study. */
  public record Check(String group, String name, Result result, String message) {}

  /** A test for each case of each study, and one for each of its requirements. */
  public static TestSuite of(String name, List<StudyResult> studies) {
    List<Check> checks = new ArrayList<>(List.of(new Check(name, "loads", Result.PASSED, "")));
    for (StudyResult study : studies) {
      String group = name + "." + study.study().name();
      for (StudyResult.Case run : study.cases()) {
        String values = study.isSweep() ? " (" + study.label(run) + ")" : "";
        if (run.outcome() instanceof Outcome.Solved solved) {
          checks.add(new Check(group, "solves" + values, Result.PASSED, ""));
          solved
              .verdicts()
              .forEach(
                  verdict ->
                      checks.add(
                          new Check(
                              group,
                              verdict.requirement().name() + values,
                              verdict.isMet() ? Result.PASSED : Result.FAILURE,
                              verdict.sentence())));
        } else if (run.outcome() instanceof Outcome.Failed failed) {
          checks.add(
              new Check(group, "solves" + values, Result.ERROR, lines(failed.diagnostics())));
          study
              .study()
              .head()
              .requirements()
              .forEach(
                  requirement ->
                      checks.add(
                          new Check(
                              group,
                              requirement.name() + values,
                              Result.SKIPPED,
                              "The study has no result.")));
        }
      }
    }
    return new TestSuite(name, checks);
  }

  /** The one test of a model that has errors. */
  public static TestSuite ofWrongModel(String name, List<Diagnostic> diagnostics) {
    return new TestSuite(name, List.of(new Check(name, "loads", Result.ERROR, lines(diagnostics))));
  }

  private static String lines(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .filter(Diagnostic::isError)
        .map(Diagnostic::toString)
        .collect(Collectors.joining("\n"));
  }

  long count(Result result) {
    return checks.stream().filter(check -> check.result() == result).count();
  }
}
