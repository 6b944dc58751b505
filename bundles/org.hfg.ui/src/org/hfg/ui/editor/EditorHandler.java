package org.hfg.ui.editor;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hfg.core.source.ModelException;

/** A command on the model in the active editor. A refusal is shown with its reason. */
abstract class EditorHandler extends AbstractHandler {
  abstract void run(ITextEditor editor, IDocument text, ITextSelection selection);

  @Override
  public final Object execute(ExecutionEvent event) {
    IEditorPart part = HandlerUtil.getActiveEditor(event);
    Editors.modelText(part)
        .ifPresent(
            text -> {
              ITextEditor editor = (ITextEditor) part;
              try {
                run(editor, text, (ITextSelection) editor.getSelectionProvider().getSelection());
              } catch (ModelException refusal) {
                MessageDialog.openInformation(
                    editor.getSite().getShell(), "HFG", refusal.diagnostics().get(0).message());
              }
            });
    return null;
  }

  /** Does work that reads many files away from the display's thread, with a busy cursor. */
  static <T> T inBackground(Supplier<T> work) {
    CompletableFuture<T> result = CompletableFuture.supplyAsync(work);
    BusyIndicator.showWhile(result);
    try {
      return result.join();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof ModelException refusal ? refusal : failure;
    }
  }
}
