package org.hfg.report.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hfg.core.expression.Relation;
import org.hfg.core.result.StudyResult;
import org.hfg.core.result.Verdict;
import org.hfg.core.source.Words;
import org.hfg.core.study.Requirement;
import org.hfg.core.unit.Unit;
import org.hfg.report.page.Cell;
import org.hfg.report.page.Section;
import org.hfg.report.page.Table;
import org.hfg.report.page.Tone;

/**
 * The requirements of a study, each with its value, limit and margin in the case that is worst for
 * it.
 */
final class Requirements {
  private Requirements() {}

  /** A verdict, and the case in which it was reached. */
  private record Check(StudyResult.Case run, Verdict verdict) {}

  static void addTo(Section section, StudyResult result) {
    Map<String, List<Check>> checks = new LinkedHashMap<>();
    for (StudyResult.Case run : result.cases()) {
      Standing.verdicts(run.outcome())
          .forEach(
              verdict ->
                  checks
                      .computeIfAbsent(verdict.requirement().name(), name -> new ArrayList<>())
                      .add(new Check(run, verdict)));
    }
    if (checks.isEmpty()) {
      return;
    }
    List<List<Check>> brokenFirst =
        checks.values().stream()
            .sorted(Comparator.comparing(all -> worst(all).verdict().isMet()))
            .toList();
    section.heading("Requirements");
    section.add(
        Table.of(
            List.of(
                "Requirement",
                "Condition",
                "Purpose",
                "Worst case",
                "Value",
                "Limit",
                "Margin",
                "Verdict"),
            brokenFirst,
            all -> row(result, all)));
  }

  private static Check worst(List<Check> checks) {
    return Collections.min(
        checks,
        Comparator.comparing((Check check) -> check.verdict().isMet())
            .thenComparingDouble(check -> check.verdict().margin()));
  }

  private static List<Cell> row(StudyResult result, List<Check> checks) {
    Check worst = worst(checks);
    Verdict verdict = worst.verdict();
    Requirement requirement = verdict.requirement();
    Unit unit = requirement.unit();
    long broken = checks.stream().filter(check -> !check.verdict().isMet()).count();
    String word =
        broken == 0
            ? "met"
            : result.isSweep()
                ? "broken in " + Words.count(broken) + " of " + Words.count(checks.size())
                : "broken";
    return List.of(
        Cell.name(requirement.name()),
        Cell.code(requirement.text()),
        Cell.text(requirement.documentation()),
        Cell.text(result.label(worst.run())),
        Cell.number(unit.show(verdict.value())),
        Cell.number(symbol(requirement.relation()) + " " + unit.show(verdict.limit())),
        Cell.number(unit.show(verdict.margin())),
        Cell.verdict(broken == 0 ? Tone.GOOD : Tone.BAD, word));
  }

  private static String symbol(Relation relation) {
    return switch (relation) {
      case AT_MOST -> "≤";
      case EQUAL -> "=";
      case AT_LEAST -> "≥";
    };
  }
}
