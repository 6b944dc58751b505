package org.hfg.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.hfg.core.source.Span;
import org.hfg.language.ImportPaths;
import org.hfg.language.ide.Edit;
import org.hfg.language.ide.Navigation;

/** Opens models at a place, and changes their text. */
public final class Editors {
  private Editors() {}

  /** The text of an editor, if it is a text editor on a model. */
  public static Optional<IDocument> modelText(IWorkbenchPart part) {
    return part instanceof ITextEditor editor
            && editor.getEditorInput().getName().endsWith(ImportPaths.EXTENSION)
        ? Optional.ofNullable(editor.getDocumentProvider())
            .map(provider -> provider.getDocument(editor.getEditorInput()))
        : Optional.empty();
  }

  /** Opens the file of a span, and selects the span if its editor shows text. */
  public static Optional<ITextEditor> reveal(Span span) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    try {
      Path file =
          Navigation.fileOf(
              span, Platform.getStateLocation(Platform.getBundle("org.hfg.ui")).toPath());
      IEditorPart opened =
          IDE.openInternalEditorOnFileStore(
              page, EFS.getLocalFileSystem().fromLocalFile(file.toFile()));
      Optional<ITextEditor> editor = Optional.ofNullable(Adapters.adapt(opened, ITextEditor.class));
      editor.ifPresent(text -> text.selectAndReveal(span.offset(), span.length()));
      return editor;
    } catch (IOException | PartInitException failure) {
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(),
          "Open",
          "The file " + span.source() + " cannot be opened: " + failure.getMessage());
      return Optional.empty();
    }
  }

  static TextEdit textEdit(List<Edit> edits) {
    MultiTextEdit all = new MultiTextEdit();
    edits.forEach(
        edit ->
            all.addChild(new ReplaceEdit(edit.span().offset(), edit.span().length(), edit.text())));
    return all;
  }

  /** Applies edits as one step of undo, unless the file is read-only. */
  static void apply(ITextEditor editor, List<Edit> edits) {
    if (edits.isEmpty()
        || editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
      return;
    }
    IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
    target.beginCompoundChange();
    try {
      new RewriteSessionEditProcessor(target.getDocument(), textEdit(edits), TextEdit.NONE)
          .performEdits();
    } catch (BadLocationException failure) {
      ModelFiles.log(failure);
    } finally {
      target.endCompoundChange();
    }
  }
}
