package org.hfg.design.workbench;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;
import org.hfg.design.document.ModelResource;
import org.hfg.design.document.Written;
import org.hfg.design.services.StyleServices;
import org.hfg.model.Model;

/** The services that lead from a diagram to the rest of the workbench. */
public class WorkbenchServices {
  private static final String SHORTCUTS = "org.eclipse.debug.ui.launchShortcuts";
  private static final String RUNNER = "org.hfg.ui";

  /** Saves the diagram and runs its model, as Run As does for the text. */
  public EObject runModel(EObject element) {
    later(
        element,
        (page, file) -> {
          Optional<IConfigurationElement> shortcut =
              Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(SHORTCUTS))
                  .filter(each -> each.getContributor().getName().equals(RUNNER))
                  .findFirst();
          if (shortcut.isEmpty()) {
            new Dialogs()
                .tell(
                    "The model cannot be run here, because the HFG workbench feature is not installed.");
          } else if (saved(element)) {
            ((ILaunchShortcut) shortcut.get().createExecutableExtension("class"))
                .launch(new StructuredSelection(file), "run");
          }
        });
    return element;
  }

  /** Saves the diagram and selects an element in the text editor. */
  public EObject showInText(EObject element) {
    later(
        element,
        (page, file) -> {
          boolean inStep = saved(element);
          Optional<Span> span =
              ModelResource.of(element)
                  .flatMap(ModelResource::syntaxError)
                  .map(Diagnostic::span)
                  .or(
                      () ->
                          Written.of(element)
                              .filter(written -> inStep)
                              .map(written -> written.model().nameSpan(written.element())));
          ITextEditor editor = IDE.openEditor(page, file).getAdapter(ITextEditor.class);
          if (editor != null) {
            span.ifPresent(
                at ->
                    editor.selectAndReveal(
                        at.offset(), element instanceof Model ? 0 : at.length()));
          }
        });
    return element;
  }

  /**
   * Opens the diagram of an element, after the transaction, so that a new one is laid out first.
   */
  public EObject openDiagram(EObject subject) {
    Display.getDefault()
        .asyncExec(
            () ->
                DiagramSession.of(subject)
                    .ifPresent(
                        session ->
                            session.open(subject, new StyleServices().diagramName(subject))));
    return subject;
  }

  /** Something to do with the file of an element. */
  @FunctionalInterface
  private interface Action {
    void run(IWorkbenchPage page, IFile file) throws CoreException;
  }

  /** Sirius calls a service inside a transaction, in which nothing can be saved. */
  private static void later(EObject element, Action action) {
    URI uri = EcoreUtil.getURI(element).trimFragment();
    Display.getDefault()
        .asyncExec(
            () -> {
              try {
                if (uri.isPlatformResource()) {
                  action.run(
                      PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
                      WorkspaceStorage.file(uri));
                } else {
                  new Dialogs().tell("This element is not in a file of the workspace.");
                }
              } catch (CoreException failure) {
                new Dialogs().tell(failure.getMessage());
              }
            });
  }

  private static boolean saved(EObject element) {
    DiagramSession.of(element).ifPresent(DiagramSession::save);
    return ModelResource.of(element).filter(ModelResource::isSaved).isPresent();
  }
}
