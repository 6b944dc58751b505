package org.hfg.ui.editor;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ListDialog;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.language.ide.Document;
import org.hfg.language.ide.Navigation;
import org.hfg.language.scoping.Occurrence;

/** Lists the places where the element at the caret is named, and opens the one that is chosen. */
public final class ReferencesHandler extends EditorHandler {
  @Override
  void run(ITextEditor editor, IDocument text, ITextSelection selection) {
    Document document = LiveModel.current(text);
    List<Occurrence> found =
        inBackground(
            () -> Navigation.references(document, selection.getOffset(), ModelFiles.INSTANCE));
    if (found.isEmpty()) {
      throw ModelException.wrongInput(
          "no-name",
          document.source().span(selection.getOffset(), 0),
          "There is no declared name at the caret.");
    }
    ListDialog dialog = new ListDialog(editor.getSite().getShell());
    dialog.setTitle("References");
    dialog.setMessage(
        Words.quote(found.get(0).name())
            + " is written in "
            + Words.count(found.size(), "place")
            + ":");
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(LabelProvider.createTextProvider(element -> label((Span) element)));
    dialog.setInput(found.stream().map(Occurrence::span).toList());
    dialog.setWidthInChars(100);
    dialog.setHelpAvailable(false);
    if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
      Editors.reveal((Span) dialog.getResult()[0]);
    }
  }

  private static String label(Span span) {
    return span.source().path().getFileName()
        + ":"
        + span.line()
        + "    "
        + span.source().line(span.line()).strip();
  }
}
