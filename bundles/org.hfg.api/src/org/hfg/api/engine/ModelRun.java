package org.hfg.api.engine;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import org.hfg.api.Status;
import org.hfg.core.SystemModel;
import org.hfg.core.result.ModelResult;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.Progress;
import org.hfg.core.result.StudyResult;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import org.hfg.core.source.Suggestions;
import org.hfg.core.source.Words;
import org.hfg.core.study.Study;
import org.hfg.report.files.JUnitXml;
import org.hfg.report.files.TestSuite;
import org.hfg.report.html.HtmlReport;

/** Runs the studies of one model and publishes its report and results together. */
public final class ModelRun {
  private final LoadedModel model;
  private final RunRequest request;
  private final Ledger ledger;

  private ModelRun(LoadedModel model, RunRequest request) {
    this.model = model;
    this.request = request;
    this.ledger = new Ledger(request.folder(), model.path());
  }

  /**
   * Runs a model. Whatever goes wrong with it is told in the result.
   *
   * @throws CancellationException if the run was stopped, which leaves earlier results as they were
   */
  public static RunResult run(LoadedModel model, RunRequest request, Progress progress) {
    ModelRun run = new ModelRun(model, request);
    try {
      return run.run(progress);
    } catch (ModelException failure) {
      return run.failed(failure.diagnostics());
    } catch (OutOfMemoryError exhausted) {
      return run.failed(List.of(Exhaustion.ofMemory(Span.ofFile(model.path()))));
    }
  }

  private RunResult failed(List<Diagnostic> diagnostics) {
    Set<Diagnostic> messages = new LinkedHashSet<>(model.diagnostics());
    messages.addAll(diagnostics);
    if (Files.exists(model.path())) {
      try {
        ledger.record(List.of(), name -> true);
      } catch (ModelException unwritable) {
        messages.addAll(unwritable.diagnostics());
      }
    }
    return RunResult.failed(
        model.path(), request.folder(), Status.WRONG_INPUT, List.copyOf(messages));
  }

  private RunResult run(Progress progress) {
    if (model.isWrongCall()) {
      return RunResult.failed(
          model.path(), request.folder(), Status.WRONG_CALL, model.diagnostics());
    }
    SystemModel system = model.requireSystem();
    if (request.study().isPresent() && system.study(request.study().get()).isEmpty()) {
      return RunResult.failed(
          model.path(),
          request.folder(),
          Status.WRONG_CALL,
          List.of(unknownStudy(system, request.study().get())));
    }
    try (Staging staging = new Staging(request.folder())) {
      Future<HtmlReport> report = Workers.start(() -> new HtmlReport(system));
      List<StudyResult> studies = runStudies(system, staging, progress);
      boolean solved =
          studies.isEmpty()
              || studies.stream()
                  .flatMap(study -> study.cases().stream())
                  .anyMatch(run -> run.outcome() instanceof Outcome.Solved);
      Optional<ModelResult> result = Optional.empty();
      if (solved) {
        ModelResult shown = new ModelResult(system, model.diagnostics(), studies);
        staging.write(
            JUnitXml.FILE_NAME,
            out -> JUnitXml.write(List.of(TestSuite.of(system.name(), studies)), out));
        staging.write(RunResult.REPORT, out -> Workers.await(report).write(shown, out));
        result = Optional.of(shown);
      }
      progress.checkCancelled();
      List<String> published = solved ? staging.publish() : List.of();
      ledger.record(
          published,
          name ->
              request.study().isEmpty()
                  || !name.contains("/")
                  || name.startsWith(studies.get(0).folder() + "/"));
      Findings findings = new Findings(model.diagnostics(), studies);
      return new RunResult(
          model.path(),
          request.folder(),
          findings.status(),
          result,
          findings.diagnostics(),
          studies);
    }
  }

  private List<StudyResult> runStudies(SystemModel system, Staging staging, Progress progress) {
    FolderNames folders = new FolderNames();
    List<StudyRun> runs = new ArrayList<>();
    for (Study study : system.studies()) {
      // Every study claims its name, so that a folder does not depend on which studies run.
      String folder = folders.claim(study.name());
      if (request.study().map(study.name()::equals).orElse(true)) {
        runs.add(new StudyRun(model, study, folder, request.solver(), staging));
      }
    }
    SharedProgress shared = new SharedProgress(progress, runs.size());
    List<StudyResult> results = new ArrayList<>();
    for (StudyRun run : runs) {
      results.add(shared.part(run::run));
    }
    return results;
  }

  private static Diagnostic unknownStudy(SystemModel system, String name) {
    List<String> names = system.studies().stream().map(Study::name).toList();
    String help =
        Suggestions.nearest(name, names)
            .map(near -> "did you mean " + Words.quote(near) + "?")
            .orElse(names.isEmpty() ? "it has none." : "it has " + Words.names(names) + ".");
    return Diagnostic.error(
        "unknown-study",
        system.span(),
        Words.quote(system.name()) + " has no study " + Words.quote(name) + "; " + help);
  }
}
