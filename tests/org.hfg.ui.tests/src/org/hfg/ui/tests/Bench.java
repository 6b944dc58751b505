package org.hfg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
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
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hfg.ui.diagram.DiagramView;
import org.hfg.ui.editor.LiveModel;
import org.hfg.ui.editor.ModelNature;
import org.hfg.ui.run.Run;
import org.hfg.ui.run.Runs;
import org.hfg.ui.run.StudyJob;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.function.Executable;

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
    StudyJob.all().forEach(Job::cancel);
    settle();
    for (ILaunchConfiguration stored :
        DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations()) {
      stored.delete();
    }
    project().getWorkspace().getRoot().delete(true, true, null);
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

  /** Opens a copy of an example, such as {@code physical/motor.hfg}. */
  public ITextEditor openExample(String path) throws CoreException, IOException {
    Path example = Path.of(System.getProperty("hfg.root"), "examples", path);
    return open(write(example.getFileName().toString(), Files.readAllBytes(example)));
  }

  /** Brings a view to the front, and waits until it shows the model in the editor. */
  public void show(String view) throws CoreException {
    page().showView(view);
    settle();
  }

  /** Presses Run Study, and waits until the views have the model's result. */
  public static Run run(ITextEditor editor) {
    editor.getSite().getPage().activate(editor);
    return ran(
        ResourceUtil.getFile(editor.getEditorInput()),
        () ->
            editor
                .getSite()
                .getService(IHandlerService.class)
                .executeCommand("org.hfg.ui.run", null));
  }

  /** Starts a run in some way, and waits until the views have its result. */
  public static Run ran(IFile file, Executable start) {
    Supplier<Run> last =
        () -> Runs.INSTANCE.of(file.getLocation().toPath()).map(Runs.History::last).orElse(null);
    Run before = last.get();
    assertDoesNotThrow(start);
    await("the run to end", () -> last.get() != before);
    settle();
    return last.get();
  }

  /** The line, without its indentation, on which the selection of the active editor starts. */
  public String selectedLine() {
    ITextEditor editor = (ITextEditor) page().getActiveEditor();
    int line = ((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine();
    return text(editor).get().lines().toList().get(line).strip();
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
              Stream.of(
                      LiveModel.JOBS,
                      ResourcesPlugin.FAMILY_AUTO_BUILD,
                      StudyJob.FAMILY,
                      DiagramView.JOBS)
                  .allMatch(family -> Job.getJobManager().find(family).length == 0));
    }
  }
}
