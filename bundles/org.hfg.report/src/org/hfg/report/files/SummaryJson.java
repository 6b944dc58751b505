package org.hfg.report.files;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.SolverSummary;
import org.hfg.core.result.StudyResult;
import org.hfg.core.result.Verdict;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.study.Optimization;
import org.hfg.core.study.Requirement;
import org.hfg.core.study.Variation;
import org.hfg.core.unit.Unit;

/** Writes {@code summary.json}, for one case or for a whole sweep. */
public final class SummaryJson {
  public static final String FILE_NAME = "summary.json";

  private final StudyResult study;
  private final JsonWriter json;

  private SummaryJson(StudyResult study, Writer out) {
    this.study = study;
    this.json = new JsonWriter(out);
    json.setIndent("  ");
  }

  /** Writes the summary of one case, which was run with the given {@code --set} values. */
  public static void writeCase(
      StudyResult study, StudyResult.Case run, Map<String, String> set, Writer out)
      throws IOException {
    SummaryJson summary = new SummaryJson(study, out);
    summary.begin(set);
    summary.caseFields(run);
    summary.json.endObject();
    out.write('\n');
  }

  /** Writes the summary of a sweep, which holds that of each case. */
  public static void writeSweep(StudyResult sweep, Map<String, String> set, Writer out)
      throws IOException {
    SummaryJson summary = new SummaryJson(sweep, out);
    summary.begin(set);
    Set<String> statuses =
        sweep.cases().stream().map(run -> status(run.outcome())).collect(Collectors.toSet());
    summary
        .json
        .name("status")
        .value(statuses.size() == 1 ? statuses.iterator().next() : "partial");
    summary.json.name("cases").beginArray();
    for (StudyResult.Case run : sweep.cases()) {
      summary.json.beginObject().name("folder").value(run.folder());
      summary.caseFields(run);
      summary.json.endObject();
    }
    summary.json.endArray().endObject();
    out.write('\n');
  }

  /** The word for how a case ended. */
  public static String status(Outcome outcome) {
    if (outcome instanceof Outcome.Failed) {
      return "failed";
    }
    return outcome instanceof Outcome.Optimized ? "optimal" : "solved";
  }

  static String verdict(Verdict verdict) {
    return verdict.isMet() ? "met" : "broken";
  }

  private void begin(Map<String, String> set) throws IOException {
    json.beginObject().name("study").value(study.study().name());
    json.name("kind").value(study.study() instanceof Optimization ? "optimization" : "simulation");
    if (!set.isEmpty()) {
      json.name("set").beginObject();
      for (Map.Entry<String, String> value : new TreeMap<>(set).entrySet()) {
        json.name(value.getKey()).value(value.getValue());
      }
      json.endObject();
    }
  }

  private void caseFields(StudyResult.Case run) throws IOException {
    json.name("status").value(status(run.outcome()));
    if (study.isSweep()) {
      parameters(run);
    }
    if (run.outcome() instanceof Outcome.Optimized optimized) {
      number("objective", optimized.plan().objective());
      unit("objectiveUnit", optimized.study().costUnit());
    }
    if (run.outcome() instanceof Outcome.Solved solved) {
      solved(solved);
    } else if (run.outcome() instanceof Outcome.Failed failed) {
      json.name("errors").beginArray();
      for (Diagnostic error : failed.diagnostics()) {
        json.beginObject().name("code").value(error.code()).name("line").value(error.span().line());
        json.name("message").value(error.message()).endObject();
      }
      json.endArray();
    }
  }

  private void parameters(StudyResult.Case run) throws IOException {
    json.name("parameters").beginObject();
    for (int i = 0; i < run.values().size(); i++) {
      Variation.Choice choice = run.values().get(i);
      json.name(study.study().head().variations().get(i).parameter()).beginObject();
      if (choice.value().isPresent()) {
        number("value", choice.value().get().amount());
        unit("unit", choice.value().get().unit());
      } else {
        json.name("value").value(choice.label());
      }
      json.endObject();
    }
    json.endObject();
  }

  private void solved(Outcome.Solved solved) throws IOException {
    SolverSummary solver = solved.solver();
    json.name("solver").value(solver.solver());
    json.name("sizes").beginObject();
    json.name("places").value(solved.model().net().places().size());
    json.name("capabilities").value(solved.model().net().capabilities().size());
    json.name("rows").value(solved.study().rows());
    json.name("variables").value(solver.variables());
    json.name("constraints").value(solver.constraints());
    json.endObject();
    number("residual", solver.residual());
    json.name("requirements").beginArray();
    for (Verdict verdict : solved.verdicts()) {
      requirement(verdict);
    }
    json.endArray();
  }

  private void requirement(Verdict verdict) throws IOException {
    Requirement requirement = verdict.requirement();
    json.beginObject().name("name").value(requirement.name());
    json.name("condition").value(requirement.text());
    number("value", verdict.value());
    json.name("relation").value(requirement.relation().symbol());
    number("limit", verdict.limit());
    number("margin", verdict.margin());
    unit("unit", requirement.unit());
    json.name("verdict").value(verdict(verdict)).endObject();
  }

  /** JSON has no word for a number that is not finite, so that one is null. */
  private void number(String name, double value) throws IOException {
    json.name(name).value(Double.isFinite(value) ? Double.valueOf(value + 0.0) : null);
  }

  private void unit(String name, Unit unit) throws IOException {
    if (!unit.isPlain()) {
      json.name(name).value(unit.symbol());
    }
  }
}
