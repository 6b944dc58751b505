package org.hfg.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.language.ide.Document;
import org.hfg.language.ide.Edit;
import org.hfg.language.ide.Rename;
import org.hfg.language.scoping.Kinds;
import org.hfg.language.scoping.Occurrence;

/** Asks for a new name, and renames the element at the caret in every model as one change. */
public final class RenameHandler extends EditorHandler {
  @Override
  void run(ITextEditor editor, IDocument text, ITextSelection selection) {
    Occurrence name = Rename.prepare(LiveModel.current(text), selection.getOffset());
    Shell shell = editor.getSite().getShell();
    InputDialog dialog =
        new InputDialog(
            shell,
            "Rename",
            "New name for the " + Kinds.noun(name.target()) + " " + Words.quote(name.name()) + ":",
            name.name(),
            typed -> typed.isBlank() ? "Type a name." : null);
    if (dialog.open() == Window.OK && !dialog.getValue().equals(name.name())) {
      Document document = LiveModel.current(text);
      Map<Path, List<Edit>> edits =
          inBackground(
              () ->
                  Rename.edits(
                      document, selection.getOffset(), dialog.getValue(), ModelFiles.INSTANCE));
      try {
        perform(edits, name);
      } catch (CoreException failure) {
        MessageDialog.openError(shell, "Rename", failure.getStatus().getMessage());
      }
      editor.getSite().getPage().activate(editor);
    }
  }

  private static void perform(Map<Path, List<Edit>> edits, Occurrence name) throws CoreException {
    CompositeChange change = new CompositeChange("Rename " + name.name());
    for (Map.Entry<Path, List<Edit>> file : edits.entrySet()) {
      change.add(change(file.getKey(), file.getValue()));
    }
    change.initializeValidationData(new NullProgressMonitor());
    PerformChangeOperation operation = new PerformChangeOperation(change);
    operation.setUndoManager(RefactoringCore.getUndoManager(), change.getName());
    ResourcesPlugin.getWorkspace().run(operation, new NullProgressMonitor());
    if (!operation.changeExecuted()) {
      throw refusal(
          name.span(),
          operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL));
    }
  }

  /** A file outside the workspace is changed in its editor, and left for the user to save. */
  private static TextChange change(Path path, List<Edit> edits) throws CoreException {
    Span first = edits.get(0).span();
    String name = path.getFileName().toString();
    Optional<IFile> file = ModelFiles.fileAt(path);
    if (!Files.isWritable(path)) {
      throw refusal(first, "The file " + name + " is read-only, so nothing was renamed.");
    }
    TextChange change =
        file.isPresent()
            ? new TextFileChange(name, file.get())
            : new DocumentChange(
                name,
                Editors.reveal(first)
                    .flatMap(Editors::modelText)
                    .orElseThrow(
                        () -> refusal(first, "The file " + name + " has no text editor.")));
    if (!change.getCurrentContent(new NullProgressMonitor()).equals(first.source().text())) {
      throw refusal(first, "The file " + name + " has changed meanwhile, so nothing was renamed.");
    }
    change.setEdit(Editors.textEdit(edits));
    return change;
  }

  private static ModelException refusal(Span span, String message) {
    return ModelException.wrongInput("cannot-rename", span, message);
  }
}
