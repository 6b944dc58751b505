package org.hfg.ui.editor;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import org.hfg.language.ide.Document;
import org.hfg.language.ide.QuickFixes;

/** Writes the messages of a model to its file as problem markers. */
public final class ProblemMarkers {
  public static final String TYPE = "org.hfg.ui.problem";

  /** The attribute with the code of the message. */
  public static final String CODE = "code";

  /** The attribute that says whether the message may have a quick fix. */
  static final String FIXABLE = "fixable";

  private static final int MOST_MARKERS = 500;

  private ProblemMarkers() {}

  /** A span that can be underlined: an empty one takes in the character before it. */
  static Span visible(Span span) {
    return span.length() == 0 && span.offset() > 0
        ? span.source().span(span.offset() - 1, 1)
        : span;
  }

  /** The attributes of a marker for a message. */
  public static Map<String, Object> attributes(Diagnostic diagnostic) {
    Span span = visible(diagnostic.span());
    int severity =
        switch (diagnostic.severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case NOTE -> IMarker.SEVERITY_INFO;
        };
    // A marker refuses a text of 64 kB.
    String message =
        diagnostic.message().substring(0, Math.min(diagnostic.message().length(), 10_000));
    return Map.of(
        IMarker.MESSAGE,
        message,
        IMarker.SEVERITY,
        severity,
        CODE,
        diagnostic.code(),
        FIXABLE,
        QuickFixes.mayMend(diagnostic),
        IMarker.LINE_NUMBER,
        span.line(),
        IMarker.CHAR_START,
        span.offset(),
        IMarker.CHAR_END,
        span.offset() + span.length());
  }

  static void replace(IFile file, List<Diagnostic> diagnostics) throws CoreException {
    if (file.exists()) {
      file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
      for (Diagnostic diagnostic :
          diagnostics.stream()
              .sorted(Comparator.comparing(Diagnostic::severity))
              .limit(MOST_MARKERS)
              .toList()) {
        file.createMarker(TYPE, attributes(diagnostic));
      }
    }
  }

  /** Checks a file as the user sees it, and gives the files that its messages hang on. */
  static Set<Path> check(IFile file) throws CoreException {
    try {
      Document document =
          new Document(ModelFiles.INSTANCE.read(file.getLocation().toPath()), ModelFiles.INSTANCE);
      replace(file, document.diagnostics());
      return document.dependencies();
    } catch (ModelException unreadable) {
      replace(file, unreadable.diagnostics());
      return Set.of();
    }
  }

  static void replaceSoon(IFile file, List<Diagnostic> diagnostics) {
    schedule(file, monitor -> replace(file, diagnostics));
  }

  /**
   * Once its editor is closed, a file has the markers of its saved text, if a builder keeps them
   * true.
   */
  static void restoreSoon(IFile file) {
    if (!PlatformUI.getWorkbench().isClosing()) {
      // The editor lets go of its unsaved text only after its viewer is gone.
      Display.getCurrent()
          .asyncExec(
              () ->
                  schedule(
                      file,
                      monitor -> {
                        if (file.exists() && file.getProject().hasNature(ModelNature.ID)) {
                          check(file);
                        } else {
                          replace(file, List.of());
                        }
                      }));
    }
  }

  /** The file's rule keeps the updates of one file in order. */
  private static void schedule(IFile file, ICoreRunnable update) {
    Job job =
        new WorkspaceJob("Updating the problems of " + file.getName()) {
          @Override
          public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
            update.run(monitor);
            return Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(Object family) {
            return family == LiveModel.JOBS;
          }
        };
    job.setRule(file);
    job.setSystem(true);
    job.schedule();
  }
}
