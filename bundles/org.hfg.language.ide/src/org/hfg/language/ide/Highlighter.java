package org.hfg.language.ide;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.ide.editor.syntaxcoloring.IHighlightedPositionAcceptor;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;

/**
 * Highlights line by line, since the protocol's tokens may not cross a line end. The ids of a
 * position are the name of its {@link Style} and its type of token.
 */
public final class Highlighter implements ISemanticHighlightingCalculator {
  /** The last id of a position that goes on from the line before, as in a long comment. */
  public static final String CONTINUED = "continued";

  private static final Pattern LINE = Pattern.compile("[^\r\n]+");

  @Override
  public void provideHighlightingFor(
      XtextResource resource, IHighlightedPositionAcceptor acceptor, CancelIndicator cancel) {
    Document document = (Document) resource;
    Matcher line = LINE.matcher(document.source().text());
    for (Highlight highlight : Highlight.semantic(document)) {
      Style style = highlight.style();
      String[] ids = {style.name(), style.tokenType()};
      line.region(highlight.offset(), highlight.offset() + highlight.length());
      while (line.find()) {
        acceptor.addPosition(line.start(), line.end() - line.start(), ids);
        ids = new String[] {style.name(), style.tokenType(), CONTINUED};
      }
    }
  }
}
