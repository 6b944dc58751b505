package org.hfg.report.html;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.hfg.core.SystemModel;
import org.hfg.core.result.ModelResult;
import org.hfg.report.page.Content;
import org.hfg.report.page.Page;
import org.hfg.report.page.Section;
import org.hfg.report.page.Sources;
import org.hfg.report.section.Allowance;
import org.hfg.report.section.DynamicsSection;
import org.hfg.report.section.ModelSection;
import org.hfg.report.section.NetSection;
import org.hfg.report.section.StructureSection;
import org.hfg.report.section.StudySection;
import org.hfg.report.section.SummarySection;

/** The report on one model: one HTML file that works offline, and is the same on every machine. */
public final class HtmlReport {
  private final List<Section> aboutModel;

  /** Makes the sections that need no results, which may be done while the studies run. */
  public HtmlReport(SystemModel model) {
    aboutModel =
        List.of(
            ModelSection.of(model),
            NetSection.of(model),
            DynamicsSection.of(model, Allowance.among(1)),
            StructureSection.of(model));
  }

  /** Writes the report with the results of that model. It declares itself to be UTF-8. */
  public void write(ModelResult result, Writer out) throws IOException {
    SystemModel model = result.model();
    Allowance allowance =
        Allowance.among(result.studies().stream().mapToInt(study -> study.isSweep() ? 2 : 1).sum());
    List<Section> sections = new ArrayList<>(List.of(SummarySection.of(result)));
    for (int i = 0; i < result.studies().size(); i++) {
      sections.addAll(StudySection.of(result.studies().get(i), i, allowance));
    }
    sections.addAll(aboutModel);
    sections.removeIf(section -> section.contents().isEmpty());
    new Page(
            model.name(),
            Sources.fileName(model.span()),
            Content.prose(model.documentation()),
            sections)
        .write(out);
  }
}
