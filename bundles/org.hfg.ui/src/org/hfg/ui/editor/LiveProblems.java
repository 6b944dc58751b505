package org.hfg.ui.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Severity;
import org.hfg.core.source.Span;

/**
 * Shows the messages of the text being typed: as markers, or outside the workspace as annotations.
 */
public final class LiveProblems extends Follower {
  private Optional<IFile> file = Optional.empty();
  private Annotation[] shown = {};

  @Override
  void show(Snapshot snapshot) {
    file = ModelFiles.fileOf(text());
    if (file.isPresent()) {
      ProblemMarkers.replaceSoon(file.get(), snapshot.diagnostics());
    } else if (viewer() instanceof ISourceViewer source
        && source.getAnnotationModel() instanceof IAnnotationModelExtension model) {
      Map<Annotation, Position> annotations = new HashMap<>();
      for (Diagnostic diagnostic : snapshot.diagnostics()) {
        Span span = ProblemMarkers.visible(diagnostic.span());
        annotations.put(
            new Annotation(type(diagnostic.severity()), false, diagnostic.message()),
            new Position(span.offset(), span.length()));
      }
      model.replaceAnnotations(shown, annotations);
      shown = annotations.keySet().toArray(Annotation[]::new);
    }
  }

  private static String type(Severity severity) {
    return "org.eclipse.ui.workbench.texteditor."
        + (severity == Severity.NOTE ? "info" : severity.word());
  }

  @Override
  void clear() {
    file.ifPresent(ProblemMarkers::restoreSoon);
    file = Optional.empty();
  }
}
