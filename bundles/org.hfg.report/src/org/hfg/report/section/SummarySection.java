package org.hfg.report.section;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfg.core.result.ModelResult;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.StudyResult;
import org.hfg.core.source.Words;
import org.hfg.core.study.Variation;
import org.hfg.report.page.Cell;
import org.hfg.report.page.Notice;
import org.hfg.report.page.Section;
import org.hfg.report.page.Sources;
import org.hfg.report.page.Table;
import org.hfg.report.plot.TimeUnits;

/**
 * What a reader learns first: whether the studies were solved, with what result, and any warnings.
 */
public final class SummarySection {
  private SummarySection() {}

  public static Section of(ModelResult result) {
    Section section = new Section("summary", "Summary");
    Standing standing = Standing.of(result.studies());
    section.add(Notice.of(standing.tone(), standing.sentence()));
    if (!result.studies().isEmpty()) {
      section.add(
          Table.of(
              List.of("Study", "Kind", "Result", "Requirements", "Verdict"),
              IntStream.range(0, result.studies().size()).boxed().toList(),
              index -> row(result.studies().get(index), index)));
    }
    if (!result.warnings().isEmpty()) {
      Notices.addTo(section.heading("Warnings"), result.warnings());
    }
    return section;
  }

  private static List<Cell> row(StudyResult result, int index) {
    Standing standing = Standing.of(List.of(result));
    return List.of(
        Cell.toSection(result.study().name(), StudySection.id(index)),
        Cell.text(StudySection.kind(result)),
        Cell.text(headline(result)),
        Cell.text(standing.requirements() + broken(result)),
        standing.cell());
  }

  private static String broken(StudyResult result) {
    List<String> names =
        result.cases().stream()
            .flatMap(run -> Standing.verdicts(run.outcome()).stream())
            .filter(verdict -> !verdict.isMet())
            .map(verdict -> verdict.requirement().name())
            .distinct()
            .toList();
    return names.isEmpty() ? "" : "; broken: " + Words.list(names, "and");
  }

  /** The result of a study in a few words. */
  public static String headline(StudyResult result) {
    if (result.isSweep()) {
      String parameters =
          Words.list(
              result.study().head().variations().stream().map(Variation::parameter).toList(),
              "and");
      return Words.count(result.cases().size(), "case") + " over " + parameters + best(result);
    }
    Outcome outcome = result.cases().get(0).outcome();
    if (outcome instanceof Outcome.Failed failed) {
      return failed.diagnostics().stream()
          .limit(1)
          .map(Sources::message)
          .collect(Collectors.joining());
    }
    return outcome instanceof Outcome.Optimized optimized
        ? "objective "
            + StudySection.objective(optimized)
            + " over "
            + Words.count(result.study().rows(), "step")
        : Words.count(result.study().rows(), "row") + " over " + TimeUnits.horizon(result.study());
  }

  private static String best(StudyResult result) {
    return result.cases().stream()
        .filter(run -> run.outcome() instanceof Outcome.Optimized)
        .min(
            Comparator.comparingDouble(
                run -> ((Outcome.Optimized) run.outcome()).plan().objective()))
        .map(
            run ->
                "; least objective "
                    + StudySection.objective((Outcome.Optimized) run.outcome())
                    + " at "
                    + result.label(run))
        .orElse("");
  }
}
