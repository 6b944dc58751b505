package org.hfg.language.ide.server;

import java.util.List;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.formatting.FormattingService;
import org.eclipse.xtext.resource.XtextResource;
import org.hfg.core.source.ModelException;
import org.hfg.language.ide.Formatting;

/** Gives the edits of {@link Formatting} that start in a stretch of the text. */
public class HfgFormattingService extends FormattingService {
  @Override
  public List<TextEdit> format(
      XtextResource resource, Document text, int offset, int length, FormattingOptions options) {
    try {
      return Formatting.edits(((OpenText) text).source()).stream()
          .filter(edit -> edit.span().offset() >= offset && edit.span().offset() <= offset + length)
          .map(OpenText::edit)
          .toList();
    } catch (ModelException syntaxErrors) {
      // Many clients format on saving, so the file is left alone without a word.
      return List.of();
    }
  }
}
