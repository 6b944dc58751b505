package org.hfg.ui.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.StudyResult;
import org.hfg.core.result.Verdict;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;
import org.hfg.core.study.Requirement;
import org.hfg.core.unit.Unit;
import org.hfg.ui.run.Run;

/** A row of the table below the plots: an objective, a requirement's verdict or a message. */
record Figure(
    String name,
    String inCase,
    String value,
    String before,
    String remark,
    boolean bad,
    Span span) {
  /** The messages of a run, and the figures of one of its studies, with the bad ones first. */
  static List<Figure> of(Run run, Optional<StudyResult> study, Optional<StudyResult> earlier) {
    List<Figure> figures = new ArrayList<>();
    for (Diagnostic message : run.result().diagnostics()) {
      if (!message.code().equals("requirement-broken")) {
        figures.add(
            of(message.severity().word(), message.message(), message.isError(), message.span()));
        message
            .notes()
            .forEach(
                note -> figures.add(of("   note", note.message(), message.isError(), note.span())));
      }
    }
    Map<List<String>, String> old = new HashMap<>();
    earlier
        .map(Figure::of)
        .orElse(List.of())
        .forEach(figure -> old.put(List.of(figure.name, figure.inCase), figure.value));
    for (Figure now : study.map(Figure::of).orElse(List.of())) {
      figures.add(
          new Figure(
              now.name,
              now.inCase,
              now.value,
              old.getOrDefault(List.of(now.name, now.inCase), ""),
              now.remark,
              now.bad,
              now.span));
    }
    figures.sort(Comparator.comparing(figure -> !figure.bad));
    return figures;
  }

  private static Figure of(String kind, String message, boolean bad, Span span) {
    return new Figure(
        kind + (span.isWholeFile() ? "" : ", line " + span.line()), "", "", "", message, bad, span);
  }

  private static List<Figure> of(StudyResult study) {
    List<Figure> figures = new ArrayList<>();
    for (StudyResult.Case run : study.cases()) {
      if (run.outcome() instanceof Outcome.Optimized optimized) {
        String cost = optimized.study().costUnit().show(optimized.plan().objective());
        figures.add(
            new Figure(
                "objective",
                study.label(run),
                cost,
                "",
                "optimal, by " + optimized.solver().solver(),
                false,
                study.study().span()));
      }
      if (run.outcome() instanceof Outcome.Solved solved) {
        solved.verdicts().forEach(verdict -> figures.add(of(verdict, study.label(run))));
      }
    }
    return figures;
  }

  private static Figure of(Verdict verdict, String inCase) {
    Requirement requirement = verdict.requirement();
    Unit unit = requirement.unit();
    String remark =
        (verdict.isMet() ? "met, with a margin of " : "broken by ")
            + unit.show(Math.abs(verdict.margin()))
            + ": "
            + requirement.text();
    return new Figure(
        requirement.name(),
        inCase,
        unit.show(verdict.value()),
        "",
        remark,
        !verdict.isMet(),
        requirement.span());
  }
}
