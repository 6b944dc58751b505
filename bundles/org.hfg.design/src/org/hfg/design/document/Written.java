package org.hfg.design.document;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.Span;
import org.hfg.design.text.Statement;
import org.hfg.language.ParsedModel;
import org.hfg.language.syntax.Scanner;
import org.hfg.language.syntax.TokenKind;

/** An element of a diagram as the text has it. */
public record Written(Snapshot snapshot, EObject element) {
  /** Nothing for an element that has been deleted. */
  public static Optional<Written> of(EObject shown) {
    return ModelResource.of(shown)
        .map(ModelResource::snapshot)
        .flatMap(
            snapshot -> snapshot.written(shown).map(element -> new Written(snapshot, element)));
  }

  /** A stretch of text with one space in place of each run of spaces, line ends and comments. */
  public static String oneLine(Span span) {
    StringBuilder line = new StringBuilder();
    Scanner scanner = Scanner.detailed(span.text());
    boolean gap = false;
    for (TokenKind kind = scanner.next(); kind != TokenKind.END; kind = scanner.next()) {
      boolean blank = kind == TokenKind.SPACE || kind.isComment();
      line.append(blank ? "" : (gap ? " " : "") + scanner.text());
      gap = blank;
    }
    return line.toString();
  }

  public ParsedModel model() {
    return snapshot.parsed();
  }

  public Span span() {
    return model().span(element);
  }

  /** The statement that declares the element, or of which it is a piece. */
  public Statement statement() {
    return Statement.around(model().fileOf(element).map().tokens(), span());
  }

  /** What follows a sign in the head of the element's statement, or the empty text. */
  public String after(String sign) {
    return statement().after(sign).map(Written::oneLine).orElse("");
  }
}
