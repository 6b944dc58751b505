package org.hfg.report.html;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hfg.core.result.ModelResult;
import org.hfg.core.result.StudyResult;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Words;
import org.hfg.report.page.Cell;
import org.hfg.report.page.Notice;
import org.hfg.report.page.Page;
import org.hfg.report.page.Section;
import org.hfg.report.page.Sources;
import org.hfg.report.page.Table;
import org.hfg.report.page.Tone;
import org.hfg.report.section.Notices;
import org.hfg.report.section.Standing;
import org.hfg.report.section.SummarySection;

/** The page that lists the models of a folder, with how each came out and a link to its report. */
public final class IndexPage {
  private IndexPage() {}

  /**
   * One model.
   *
   * @param source its file, relative to the folder that was run
   * @param link its report, relative to this page and with forward slashes, if one was written
   * @param diagnostics why it has no result, if it has none
   */
  public record Entry(
      String name,
      String source,
      Optional<String> link,
      Optional<ModelResult> result,
      List<Diagnostic> diagnostics) {}

  /** Writes the page, which declares itself to be UTF-8. */
  public static void write(List<Entry> entries, Writer out) throws IOException {
    long bad =
        entries.stream()
            .filter(
                entry ->
                    entry
                        .result()
                        .map(result -> Standing.of(result.studies()).tone() == Tone.BAD)
                        .orElse(true))
            .count();
    Section models = new Section("models", "Models");
    models.add(
        bad == 0
            ? Notice.of(
                Tone.GOOD, "No model has an error, a study with no result or a broken requirement.")
            : Notice.of(
                Tone.BAD,
                bad
                    + " of "
                    + Words.count(entries.size(), "model")
                    + (bad == 1 ? " has" : " have")
                    + " an error, a study with no result or a broken requirement."));
    models.add(
        Table.whole(
            List.of("Model", "File", "Description", "Results", "Requirements", "Verdict"),
            entries.stream().map(IndexPage::row).toList()));
    List<Section> sections = new ArrayList<>(List.of(models));
    for (Entry entry : entries) {
      if (!entry.diagnostics().isEmpty()) {
        Section messages = new Section("messages-" + sections.size(), entry.source());
        Notices.addTo(messages, entry.diagnostics());
        sections.add(messages);
      }
    }
    new Page("Reports", Words.count(entries.size(), "model"), List.of(), sections).write(out);
  }

  private static List<Cell> row(Entry entry) {
    List<StudyResult> studies = entry.result().map(ModelResult::studies).orElse(List.of());
    Standing standing = Standing.of(studies);
    return List.of(
        entry.link().map(link -> Cell.toFile(entry.name(), link)).orElse(Cell.name(entry.name())),
        Cell.code(entry.source()),
        Cell.text(
            entry
                .result()
                .map(result -> Sources.shortened(result.model().documentation(), 140))
                .orElse("")),
        Cell.text(
            studies.stream()
                .map(study -> study.study().name() + ": " + SummarySection.headline(study))
                .collect(Collectors.joining("; "))),
        Cell.text(standing.requirements()),
        entry.result().isPresent() ? standing.cell() : Cell.verdict(Tone.BAD, "error"));
  }
}
