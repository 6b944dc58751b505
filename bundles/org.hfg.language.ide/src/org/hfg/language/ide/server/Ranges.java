package org.hfg.language.ide.server;

import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.language.ide.Edit;
import org.hfg.language.syntax.Characters;

/** Converts places between offsets and the protocol's lines and UTF-16 columns. */
final class Ranges {
  private final OpenFiles files;

  Ranges(OpenFiles files) {
    this.files = files;
  }

  /** A position past the end of its line, or of the text, means that end. */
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

  static Position position(SourceText source, int offset) {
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

  Location location(Span span) {
    return new Location(files.uri(span), range(span));
  }

  org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic diagnostic) {
    DiagnosticSeverity severity =
        switch (diagnostic.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case NOTE -> DiagnosticSeverity.Information;
        };
    org.eclipse.lsp4j.Diagnostic result =
        new org.eclipse.lsp4j.Diagnostic(
            range(diagnostic.span()), diagnostic.message(), severity, "hfg", diagnostic.code());
    result.setRelatedInformation(
        diagnostic.notes().stream()
            .map(note -> new DiagnosticRelatedInformation(location(note.span()), note.message()))
            .toList());
    return result;
  }
}
