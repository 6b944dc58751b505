package org.hfg.report.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hfg.core.output.Cells;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.StudyResult;
import org.hfg.core.result.Verdict;
import org.hfg.core.source.Words;
import org.hfg.core.study.Optimization;
import org.hfg.core.study.Requirement;
import org.hfg.core.study.Variation;
import org.hfg.core.unit.Quantity;
import org.hfg.core.unit.Unit;

/**
 * Writes {@code cases.csv}: a row for each case of a sweep, with its objective and requirements.
 */
public final class CasesCsv {
  public static final String FILE_NAME = "cases.csv";

  private CasesCsv() {}

  public static void write(StudyResult sweep, Writer out) throws IOException {
    try (CsvWriter csv = ResultsCsv.writer(out)) {
      List<String> heading = heading(sweep);
      csv.writeRecord(heading);
      for (StudyResult.Case run : sweep.cases()) {
        List<String> cells = row(sweep, run);
        cells.addAll(Collections.nCopies(heading.size() - cells.size(), ""));
        csv.writeRecord(cells);
      }
    }
  }

  private static List<String> heading(StudyResult sweep) {
    List<String> cells = new ArrayList<>(List.of("case"));
    List<Variation> variations = sweep.study().head().variations();
    for (int i = 0; i < variations.size(); i++) {
      cells.add(
          Cells.text(unitOf(sweep, i).orElse(Unit.PLAIN).label(variations.get(i).parameter())));
    }
    cells.add("status");
    if (sweep.study() instanceof Optimization optimization) {
      cells.add(optimization.costUnit().label("objective"));
    }
    for (Requirement requirement : sweep.study().head().requirements()) {
      cells.add(Cells.text(requirement.unit().label(requirement.name() + ".value")));
      cells.add(Cells.text(requirement.name() + ".verdict"));
    }
    return cells;
  }

  private static List<String> row(StudyResult sweep, StudyResult.Case run) {
    List<String> cells = new ArrayList<>();
    cells.add(run.folder().substring(run.folder().lastIndexOf('/') + 1));
    for (int i = 0; i < run.values().size(); i++) {
      Variation.Choice choice = run.values().get(i);
      cells.add(
          unitOf(sweep, i)
              .map(unit -> Words.number(choice.value().orElseThrow().si() / unit.scale(), 15))
              .orElseGet(() -> Cells.text(choice.label())));
    }
    cells.add(SummaryJson.status(run.outcome()));
    if (run.outcome() instanceof Outcome.Optimized optimized) {
      cells.add(Cells.number(optimized.plan().objective()));
    }
    if (run.outcome() instanceof Outcome.Solved solved) {
      List<Requirement> headed = sweep.study().head().requirements();
      for (int i = 0; i < headed.size(); i++) {
        Verdict verdict = solved.verdicts().get(i);
        double toHeading = verdict.requirement().unit().scale() / headed.get(i).unit().scale();
        cells.add(Cells.number(verdict.value() * toHeading));
        cells.add(SummaryJson.verdict(verdict));
      }
    }
    return cells;
  }

  /** The unit of a parameter's column, unless some case gives it a value that changes with time. */
  private static Optional<Unit> unitOf(StudyResult sweep, int variation) {
    return sweep
        .cases()
        .get(0)
        .values()
        .get(variation)
        .value()
        .filter(first -> sweep.study().head().variations().get(variation).isNumeric())
        .map(Quantity::unit);
  }
}
