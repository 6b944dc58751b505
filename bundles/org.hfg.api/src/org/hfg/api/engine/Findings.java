package org.hfg.api.engine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hfg.api.Status;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.StudyResult;
import org.hfg.core.result.Verdict;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;

/** The messages and the status that follow from the cases of a model's studies. */
final class Findings {
  private final Set<Diagnostic> diagnostics;
  private Status status = Status.DONE;

  Findings(List<Diagnostic> aboutModel, List<StudyResult> studies) {
    diagnostics = new LinkedHashSet<>(aboutModel);
    for (StudyResult study : studies) {
      for (StudyResult.Case run : study.cases()) {
        add(run.outcome(), study.isSweep() ? "With " + study.label(run) + ": " : "");
      }
    }
  }

  Status status() {
    return status;
  }

  List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  private void add(Outcome outcome, String prefix) {
    if (outcome instanceof Outcome.Failed failed) {
      status =
          status.worse(
              failed.kind() == ModelException.Kind.NO_SOLUTION
                  ? Status.NO_SOLUTION
                  : Status.WRONG_INPUT);
      failed.diagnostics().forEach(diagnostic -> add(diagnostic, prefix));
    } else if (outcome instanceof Outcome.Solved solved) {
      solved.solver().warnings().forEach(warning -> add(warning, prefix));
      for (Verdict verdict : solved.verdicts()) {
        if (!verdict.isMet()) {
          status = status.worse(Status.REQUIREMENT_BROKEN);
          add(
              Diagnostic.error(
                  "requirement-broken", verdict.requirement().span(), verdict.sentence()),
              prefix);
        }
      }
    }
  }

  private void add(Diagnostic said, String prefix) {
    diagnostics.add(
        new Diagnostic(
            said.severity(),
            said.code(),
            prefix + said.message(),
            said.span(),
            said.notes(),
            said.replacement()));
  }
}
