package org.hfg.ui.editor;

import java.util.List;
import org.hfg.core.source.Diagnostic;
import org.hfg.language.ide.Document;
import org.hfg.language.ide.Fold;
import org.hfg.language.ide.Highlight;
import org.hfg.language.ide.Symbol;

/** What the background check has worked out for one state of an editor's text. */
public record Snapshot(
    Document document,
    List<Diagnostic> diagnostics,
    List<Highlight> highlights,
    List<Fold> folds,
    List<Symbol> outline) {
  static Snapshot of(Document document) {
    return new Snapshot(
        document,
        document.diagnostics(),
        Highlight.semantic(document),
        Fold.in(document.source()),
        Symbol.outline(document));
  }
}
