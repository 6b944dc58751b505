package org.hfg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hfg.ui.editor.LiveModel;
import org.hfg.ui.editor.ModelNature;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives each test a fresh project in the running workbench, and fails it if an error is logged. */
public final class Bench implements BeforeEachCallback, AfterEachCallback {
  private static final long PATIENCE_SECONDS = 60;

  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  @Override
  public void beforeEach(ExtensionContext context) throws CoreException {
    Platform.addLogListener(log);
    project().create(null);
    project().open(null);
    ModelNature.addTo(project());
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException {
    page().closeAllEditors(false);
    settle();
    project().delete(true, true, null);
    Platform.removeLogListener(log);
    assertEquals(List.of(), errors);
  }

  public IProject project() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject("models");
  }

  public IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Makes or replaces a file of the project. */
  public IFile write(String name, String text) throws CoreException {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public IFile write(String name, byte[] content) throws CoreException {
    IFile file = project().getFile(name);
    file.write(content, true, false, false, null);
    return file;
  }

  /** Opens a file in its default editor, and waits for the first check. */
  public ITextEditor open(IFile file) throws CoreException {
    ITextEditor editor = (ITextEditor) IDE.openEditor(page(), file);
    settle();
    return editor;
  }

  public static IDocument text(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  /** The messages of a file's problem markers. */
  public static List<String> problems(IFile file) {
    try {
      return Stream.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
          .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
          .toList();
    } catch (CoreException failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** Keeps the window alive until a condition holds. */
  public static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    Display display = Display.getCurrent();
    while (display.readAndDispatch() || !condition.getAsBoolean()) {
      assertTrue(System.nanoTime() < deadline, "Waited in vain for " + what);
      if (!display.readAndDispatch()) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
      }
    }
  }

  /** Waits for the checks and builds that are under way, and for those that they start. */
  public static void settle() {
    for (int round = 0; round < 2; round++) {
      await(
          "the checks to end",
          () ->
              Job.getJobManager().find(LiveModel.JOBS).length == 0
                  && Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length == 0);
    }
  }
}
