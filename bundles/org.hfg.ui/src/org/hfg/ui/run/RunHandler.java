package org.hfg.ui.run;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hfg.ui.editor.Editors;
import org.hfg.ui.editor.ModelFiles;
import org.hfg.ui.shell.Projects;
import org.hfg.ui.shell.Ui;

/** Runs the model that is selected, or the one in the editor, or else the one that ran last. */
public final class RunHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    Optional<IFile> selected = StudyShortcut.modelIn(HandlerUtil.getCurrentSelection(event));
    if (selected.isEmpty() && Editors.modelText(editor).isPresent()) {
      new StudyShortcut().launch(editor, ILaunchManager.RUN_MODE);
    } else if (selected.isEmpty() && drawnIn(editor).isPresent() && editor.isDirty()) {
      // A diagram saves in the background, so a run that started now could read the old text.
      Ui.tell("Run", "Save the diagram first, or use the Run tool of its palette.");
    } else {
      selected
          .or(() -> drawnIn(editor))
          .or(() -> Runs.INSTANCE.latest().flatMap(ModelFiles::fileAt))
          .ifPresentOrElse(
              StudyShortcut::launch,
              () -> Ui.tell("Run", "Open a model, or select one in the explorer, to run it."));
    }
    return null;
  }

  /** The model of which another editor, such as a diagram's, has an element selected. */
  private static Optional<IFile> drawnIn(IEditorPart editor) {
    if (editor != null
        && editor.getSite().getSelectionProvider() != null
        && editor.getSite().getSelectionProvider().getSelection()
            instanceof IStructuredSelection selection) {
      return Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), EObject.class))
          .flatMap(RunHandler::fileOf);
    }
    return Optional.empty();
  }

  /** A diagram's element leads to its model's by a chain of {@code element} and {@code target}. */
  private static Optional<IFile> fileOf(EObject drawn) {
    EObject element = drawn;
    for (String link : List.of("element", "target")) {
      EStructuralFeature feature = element.eClass().getEStructuralFeature(link);
      if (feature != null && element.eGet(feature) instanceof EObject next) {
        element = next;
      }
    }
    return Optional.ofNullable(element.eResource())
        .map(resource -> resource.getURI().toPlatformString(true))
        .map(Projects.root()::findMember)
        .filter(ModelFiles::isModel)
        .map(IFile.class::cast);
  }
}
