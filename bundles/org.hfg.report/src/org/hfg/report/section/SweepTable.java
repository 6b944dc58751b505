package org.hfg.report.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.StudyResult;
import org.hfg.core.result.Verdict;
import org.hfg.core.source.Words;
import org.hfg.core.study.Optimization;
import org.hfg.core.study.Requirement;
import org.hfg.report.page.Cell;
import org.hfg.report.page.Sources;
import org.hfg.report.page.Table;
import org.hfg.report.page.Tone;

/** The objective and the requirements of each case of a sweep, against its parameters. */
final class SweepTable {
  private SweepTable() {}

  static Table of(StudyResult result) {
    List<Requirement> requirements = result.study().head().requirements();
    List<String> headings = new ArrayList<>();
    result.study().head().variations().forEach(variation -> headings.add(variation.parameter()));
    headings.add(
        result.study() instanceof Optimization optimization
            ? optimization.costUnit().label("Objective")
            : "");
    requirements.forEach(requirement -> headings.add(requirement.unit().label(requirement.name())));
    headings.addAll(List.of("Verdict", "Message", "Results"));
    List<StudyResult.Case> shown = choose(result.cases());
    Table table = Table.of(headings, shown, run -> row(run, requirements.size()));
    return shown.size() == result.cases().size()
        ? table
        : table.withRemark(
            shown.size()
                + " of "
                + Words.count(result.cases().size(), "case")
                + ", with those that fail preferred. Each case has its own folder of results.");
  }

  /**
   * Cases in their order. Where they are too many, each kind of ending gets its share of the rows.
   */
  private static List<StudyResult.Case> choose(List<StudyResult.Case> cases) {
    Map<Integer, List<Integer>> endings =
        IntStream.range(0, cases.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> ending(cases.get(i).outcome()), TreeMap::new, Collectors.toList()));
    List<Integer> chosen = new ArrayList<>();
    int left = endings.size();
    for (List<Integer> alike :
        endings.values().stream().sorted(Comparator.comparingInt(List::size)).toList()) {
      chosen.addAll(Allowance.spread(alike, (Table.MOST_ROWS - chosen.size()) / left--));
    }
    return chosen.stream().sorted().map(cases::get).toList();
  }

  private static int ending(Outcome outcome) {
    return outcome instanceof Outcome.Solved solved
        ? solved.verdicts().stream().allMatch(Verdict::isMet) ? 0 : 1
        : 2;
  }

  private static List<Cell> row(StudyResult.Case run, int requirements) {
    List<Cell> cells = new ArrayList<>();
    run.values().forEach(choice -> cells.add(Cell.number(choice.label())));
    cells.add(
        Cell.number(
            run.outcome() instanceof Outcome.Optimized optimized
                ? Words.number(optimized.plan().objective(), StudySection.OBJECTIVE_DIGITS)
                : ""));
    if (run.outcome() instanceof Outcome.Failed failed) {
      cells.addAll(Collections.nCopies(requirements, Cell.number("")));
      String message =
          failed.diagnostics().stream()
              .limit(1)
              .map(first -> Sources.message(first) + " (" + Sources.place(first.span()) + ")")
              .collect(Collectors.joining());
      cells.addAll(List.of(Cell.verdict(Tone.BAD, "failed"), Cell.text(message), Cell.text("")));
      return cells;
    }
    List<Verdict> verdicts = Standing.verdicts(run.outcome());
    verdicts.forEach(
        verdict ->
            cells.add(
                verdict.isMet()
                    ? Cell.number(Words.number(verdict.value()))
                    : Cell.badNumber("✗ " + Words.number(verdict.value()))));
    cells.add(
        verdicts.stream().allMatch(Verdict::isMet)
            ? Cell.verdict(Tone.GOOD, verdicts.isEmpty() ? "solved" : "met")
            : Cell.verdict(Tone.BAD, "broken"));
    cells.addAll(List.of(Cell.text(""), Cell.toFile("results.csv", run.folder() + "/results.csv")));
    return cells;
  }
}
