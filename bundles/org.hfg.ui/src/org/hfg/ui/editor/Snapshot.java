package org.hfg.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.syntaxcoloring.IHighlightedPositionAcceptor;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.util.CancelIndicator;
import org.hfg.core.source.Diagnostic;
import org.hfg.language.ide.Document;
import org.hfg.language.ide.HfgIdeSetup;
import org.hfg.language.ide.Highlight;
import org.hfg.language.ide.Highlighter;
import org.hfg.language.ide.Style;
import org.hfg.language.ide.Symbol;

/** What the background check has worked out for one state of an editor's text. */
public record Snapshot(
    Document document,
    List<Diagnostic> diagnostics,
    List<Highlight> highlights,
    Set<FoldingRange> folds,
    List<Symbol> outline) {
  static Snapshot of(Document document) {
    return new Snapshot(
        document,
        document.diagnostics(),
        highlights(document),
        HfgIdeSetup.service(IFoldingRangeProvider.class)
            .getFoldingRanges(document, CancelIndicator.NullImpl),
        Symbol.outline(document));
  }

  /** The lines of a comment are joined again, since the painter scans from a comment's start. */
  private static List<Highlight> highlights(Document document) {
    List<Highlight> all = new ArrayList<>();
    IHighlightedPositionAcceptor joiner =
        (offset, length, ids) -> {
          boolean continued = ids[ids.length - 1].equals(Highlighter.CONTINUED);
          int start = continued ? all.remove(all.size() - 1).offset() : offset;
          all.add(new Highlight(start, offset + length - start, Style.valueOf(ids[0])));
        };
    HfgIdeSetup.service(ISemanticHighlightingCalculator.class)
        .provideHighlightingFor(document, joiner, CancelIndicator.NullImpl);
    return all;
  }
}
