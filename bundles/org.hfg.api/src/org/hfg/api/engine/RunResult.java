package org.hfg.api.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hfg.api.Status;
import org.hfg.core.result.ModelResult;
import org.hfg.core.result.StudyResult;
import org.hfg.core.source.Diagnostic;
import org.hfg.report.files.TestSuite;

/**
 * How the run of one model ended.
 *
 * @param result what its report shows; nothing if no report was written
 * @param diagnostics every message, broken requirements included
 */
public record RunResult(
    Path model,
    Path folder,
    Status status,
    Optional<ModelResult> result,
    List<Diagnostic> diagnostics,
    List<StudyResult> studies) {
  public static final String REPORT = "report.html";

  static RunResult failed(Path model, Path folder, Status status, List<Diagnostic> diagnostics) {
    return new RunResult(model, folder, status, Optional.empty(), diagnostics, List.of());
  }

  public Optional<Path> report() {
    return result.map(written -> folder.resolve(REPORT));
  }

  TestSuite tests(String name) {
    return result.isEmpty() && studies.isEmpty()
        ? TestSuite.ofWrongModel(name, diagnostics)
        : TestSuite.of(name, studies);
  }
}
