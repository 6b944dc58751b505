package org.hfg.api.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.SystemModel;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.Plan;
import org.hfg.core.result.Progress;
import org.hfg.core.result.SimulationSummary;
import org.hfg.core.result.StudyResult;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.study.Simulation;
import org.hfg.core.study.Study;
import org.hfg.report.files.CasesCsv;
import org.hfg.report.files.ResultsCsv;
import org.hfg.report.files.SummaryJson;
import org.hfg.solver.SolverChoice;

/**
 * Runs every case of one study, and stages its files. A case that fails does not stop the others.
 */
final class StudyRun {
  /** The most cases of a sweep whose curves are kept for the report; they are evenly spread. */
  private static final int PLOTTED_CASES = 24;

  private final LoadedModel model;
  private final Study study;
  private final String folder;
  private final SolverChoice solver;
  private final Staging staging;
  private final Sweep sweep;

  StudyRun(LoadedModel model, Study study, String folder, SolverChoice solver, Staging staging) {
    this.model = model;
    this.study = study;
    this.folder = folder;
    this.solver = solver;
    this.staging = staging;
    this.sweep = new Sweep(study, model);
  }

  StudyResult run(Progress progress) {
    SharedProgress shared = new SharedProgress(progress, sweep.size());
    StudyResult result =
        new StudyResult(
            study,
            folder,
            Workers.map(sweep.size(), index -> shared.part(part -> runCase(index, part))));
    for (StudyResult.Case run : result.cases()) {
      if (run.outcome() instanceof Outcome.Solved) {
        staging.write(
            run.folder() + "/" + SummaryJson.FILE_NAME,
            out -> SummaryJson.writeCase(result, run, model.overrides(), out));
      }
    }
    if (result.isSweep()) {
      staging.write(
          folder + "/" + SummaryJson.FILE_NAME,
          out -> SummaryJson.writeSweep(result, model.overrides(), out));
      staging.write(folder + "/" + CasesCsv.FILE_NAME, out -> CasesCsv.write(result, out));
    }
    return result;
  }

  private StudyResult.Case runCase(int index, Progress progress) {
    boolean varied = !study.head().variations().isEmpty();
    String caseFolder = varied ? folder + "/" + sweep.folder(index) : folder;
    String results = caseFolder + "/" + ResultsCsv.FILE_NAME;
    Outcome outcome;
    try (Writer csv = staging.create(results)) {
      SystemModel system = (varied ? model.with(sweep.overrides(index)) : model).requireSystem();
      CaseRun run = new CaseRun(system, csv, Math.min(sweep.size(), PLOTTED_CASES), progress);
      Outcome.Solved solved = run.solve(system.study(study.name()).orElseThrow(), solver);
      outcome = isPlotted(index) ? solved : figuresOf(solved);
    } catch (ModelException failure) {
      staging.discard(results);
      outcome =
          new Outcome.Failed(
              failure.kind(), failure.diagnostics().stream().filter(Diagnostic::isError).toList());
    } catch (IOException failure) {
      throw staging.unwritable(results, failure);
    } catch (UncheckedIOException failure) {
      throw staging.unwritable(results, failure.getCause());
    }
    return new StudyResult.Case(sweep.choices(index), caseFolder, outcome);
  }

  private boolean isPlotted(int index) {
    int stride = (sweep.size() + PLOTTED_CASES - 2) / (PLOTTED_CASES - 1);
    return sweep.size() <= PLOTTED_CASES || index % stride == 0 || index == sweep.size() - 1;
  }

  /** A case without its curves and its own net, so that a long sweep fits in memory. */
  private Outcome figuresOf(Outcome.Solved solved) {
    SystemModel system = model.requireSystem();
    if (solved instanceof Outcome.Optimized optimized) {
      Plan figures =
          new Plan(solved.solver(), optimized.plan().objective(), Map.of(), List.of(), List.of());
      return new Outcome.Optimized(
          system, optimized.study(), figures, List.of(), solved.verdicts());
    }
    SimulationSummary figures = new SimulationSummary(solved.solver(), Optional.empty());
    return new Outcome.Simulated(
        system, (Simulation) solved.study(), figures, List.of(), solved.verdicts());
  }
}
