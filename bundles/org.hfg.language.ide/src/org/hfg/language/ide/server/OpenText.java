package org.hfg.language.ide.server;

import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.language.ide.Edit;
import org.hfg.language.syntax.Characters;

/**
 * A text with a table of its lines. Xtext's own counts from the start for each position, knows only
 * line feeds, and refuses a position past the end of a line, which the protocol allows.
 */
final class OpenText extends Document {
  private final SourceText source;

  OpenText(Integer version, SourceText source) {
    super(version, source.text());
    this.source = source;
  }

  SourceText source() {
    return source;
  }

  @Override
  public int getOffSet(Position position) {
    return offset(source, position);
  }

  @Override
  public Position getPosition(int offset) {
    return position(source, offset);
  }

  @Override
  public ITextRegion getTextRegion(Range range) {
    int start = getOffSet(range.getStart());
    return new TextRegion(start, getOffSet(range.getEnd()) - start);
  }

  @Override
  public Document applyTextDocumentChanges(
      Iterable<? extends TextDocumentContentChangeEvent> changes) {
    OpenText text = this;
    for (TextDocumentContentChangeEvent change : changes) {
      text = text.after(change);
    }
    return text;
  }

  private OpenText after(TextDocumentContentChangeEvent change) {
    Document changed = super.applyTextDocumentChanges(List.of(change));
    return new OpenText(changed.getVersion(), new SourceText(source.path(), changed.getContents()));
  }

  static int offset(SourceText source, Position position) {
    String text = source.text();
    if (position.getLine() >= source.lineAt(text.length())) {
      return text.length();
    }
    int offset = source.startOf(position.getLine() + 1);
    for (int left = position.getCharacter();
        left > 0 && offset < text.length() && !Characters.isLineEnd(text.charAt(offset));
        left--) {
      offset++;
    }
    return offset;
  }

  private static Position position(SourceText source, int offset) {
    int line = source.lineAt(offset);
    return new Position(line - 1, offset - source.startOf(line));
  }

  static Range range(Span span) {
    return new Range(
        position(span.source(), span.offset()),
        position(span.source(), span.offset() + span.length()));
  }

  static TextEdit edit(Edit edit) {
    return new TextEdit(range(edit.span()), edit.text());
  }
}
