package org.hfg.ui.run;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.hfg.api.engine.LoadedModel;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Severity;
import org.hfg.core.source.Span;
import org.hfg.ui.editor.ModelFiles;
import org.hfg.ui.editor.ProblemMarkers;
import org.hfg.ui.shell.Projects;

/** Puts the messages that only a run can find on their lines, until the model runs again. */
public final class RunMarkers {
  public static final String TYPE = "org.hfg.ui.runProblem";

  /** The attribute that names the model whose run made a marker, which may be on an import. */
  private static final String OWNER = "model";

  private static final int MOST_MARKERS = 200;

  private RunMarkers() {}

  static void replace(Run run) throws CoreException {
    String owner = run.file().getFullPath().toString();
    for (IMarker old : Projects.root().findMarkers(TYPE, false, IResource.DEPTH_INFINITE)) {
      if (owner.equals(old.getAttribute(OWNER))) {
        old.delete();
      }
    }
    for (Diagnostic diagnostic : news(run)) {
      mark(run, diagnostic);
      for (Diagnostic.Note note : diagnostic.notes()) {
        if (diagnostic.isError() && !note.span().equals(diagnostic.span())) {
          mark(
              run,
              new Diagnostic(
                  Severity.NOTE,
                  diagnostic.code(),
                  note.message(),
                  note.span(),
                  List.of(),
                  Optional.empty()));
        }
      }
    }
  }

  /** The editor and the builder already mark what is wrong with the model as it is written. */
  private static List<Diagnostic> news(Run run) {
    LoadedModel model = run.model();
    Set<Diagnostic> known =
        new HashSet<>(
            model.overrides().isEmpty() || model.diagnostics().isEmpty()
                ? model.diagnostics()
                : model
                    .parsed()
                    .map(parsed -> parsed.translate(Map.of()).diagnostics())
                    .orElse(List.of()));
    return run.result().diagnostics().stream()
        .filter(diagnostic -> !known.contains(diagnostic))
        .sorted(Comparator.comparing(Diagnostic::severity))
        .limit(MOST_MARKERS)
        .toList();
  }

  private static void mark(Run run, Diagnostic diagnostic) throws CoreException {
    Span span = diagnostic.span();
    Path path = span.source().path();
    Optional<IFile> file =
        path.equals(run.model().path()) ? Optional.of(run.file()) : ModelFiles.fileAt(path);
    Map<String, Object> attributes = new HashMap<>(ProblemMarkers.attributes(diagnostic));
    attributes.put(OWNER, run.file().getFullPath().toString());
    if (file.isEmpty()) {
      attributes.put(IMarker.MESSAGE, span + ": " + attributes.get(IMarker.MESSAGE));
      attributes.put(
          IMarker.LINE_NUMBER, run.model().system().map(system -> system.span().line()).orElse(1));
    }
    if (file.isEmpty() || span.isWholeFile()) {
      attributes.keySet().removeAll(Set.of(IMarker.CHAR_START, IMarker.CHAR_END));
    }
    file.orElse(run.file()).createMarker(TYPE, attributes);
  }
}
