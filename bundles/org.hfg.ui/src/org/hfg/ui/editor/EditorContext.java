package org.hfg.ui.editor;

import java.util.stream.Stream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;

/** Turns the keys and menu items of models on in the generic editor that shows one. */
public final class EditorContext implements IReconciler {
  private static final String ID = "org.hfg.ui.editor.context";

  private Runnable deactivate = () -> {};

  /** The editor can be found from its viewer only once it is built. */
  @Override
  public void install(ITextViewer viewer) {
    Display.getCurrent()
        .asyncExec(
            () ->
                Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                    .flatMap(window -> Stream.of(window.getPages()))
                    .flatMap(page -> Stream.of(page.getEditorReferences()))
                    .map(reference -> reference.getEditor(false))
                    .filter(
                        editor -> editor != null && editor.getAdapter(ITextViewer.class) == viewer)
                    .forEach(this::activate));
  }

  private void activate(IEditorPart editor) {
    IContextService contexts = editor.getSite().getService(IContextService.class);
    IContextActivation activation = contexts.activateContext(ID);
    deactivate = () -> contexts.deactivateContext(activation);
  }

  @Override
  public void uninstall() {
    deactivate.run();
  }

  @Override
  public IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
