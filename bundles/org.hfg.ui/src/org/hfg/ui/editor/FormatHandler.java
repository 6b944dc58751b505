package org.hfg.ui.editor;

import java.nio.file.Path;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.language.ide.Formatting;

/** Formats the model. */
public final class FormatHandler extends EditorHandler {
  @Override
  void run(ITextEditor editor, IDocument text, ITextSelection selection) {
    try {
      Editors.apply(editor, Formatting.edits(new SourceText(Path.of(""), text.get())));
    } catch (ModelException syntaxErrors) {
      Span first = syntaxErrors.diagnostics().get(0).span();
      editor.selectAndReveal(first.offset(), first.length());
      throw ModelException.wrongInput(
          "syntax", first, "Mend the syntax error on line " + first.line() + " before formatting.");
    }
  }
}
