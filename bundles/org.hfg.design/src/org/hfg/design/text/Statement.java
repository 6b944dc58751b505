package org.hfg.design.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hfg.core.source.Span;
import org.hfg.language.syntax.Tokens;

/**
 * A stretch of tokens that ends in a semicolon or in a body of further statements.
 *
 * @param headEnd the semicolon, or the brace that opens the body
 */
public record Statement(Tokens tokens, int first, int headEnd, int last) {
  /** Stands in place of a keyword for {@code name = value;}. */
  public static final String SETTING = "=";

  /** The innermost statement in which a span starts. */
  public static Statement around(Tokens tokens, Span span) {
    int first = tokens.indexAt(span.offset() + 1);
    if (tokens.is(first, "{")) {
      first--;
    }
    while (first > 0 && !isBoundary(tokens, first - 1)) {
      first--;
    }
    return startingAt(tokens, first);
  }

  /** The statements of a file, without those inside them. */
  public static List<Statement> ofFile(Tokens tokens) {
    return between(tokens, 0, tokens.size() - 1);
  }

  private static List<Statement> between(Tokens tokens, int from, int to) {
    List<Statement> found = new ArrayList<>();
    for (int next = from; next < to; next = found.get(found.size() - 1).last + 1) {
      found.add(startingAt(tokens, next));
    }
    return found;
  }

  private static Statement startingAt(Tokens tokens, int first) {
    int end = tokens.size() - 1;
    int headEnd = first;
    while (headEnd < end && !isBoundary(tokens, headEnd)) {
      headEnd++;
    }
    int last = headEnd;
    int depth = tokens.is(headEnd, "{") ? 1 : 0;
    while (depth > 0 && last < end) {
      last++;
      depth += tokens.is(last, "{") ? 1 : tokens.is(last, "}") ? -1 : 0;
    }
    return new Statement(tokens, first, headEnd, last);
  }

  private static boolean isBoundary(Tokens tokens, int index) {
    return tokens.is(index, ";") || tokens.is(index, "{") || tokens.is(index, "}");
  }

  public String keyword() {
    return tokens.is(first + 1, "=") ? SETTING : tokens.text(first);
  }

  public boolean hasBody() {
    return last > headEnd;
  }

  public List<Statement> body() {
    return between(tokens, headEnd + 1, last);
  }

  public int start() {
    return tokens.start(first);
  }

  public int end() {
    return tokens.end(last);
  }

  public Span span() {
    return span(first, last);
  }

  /** The text from one token to another; with none between them, the place after the one before. */
  public Span span(int from, int to) {
    int end = tokens.end(to);
    int start = Math.min(tokens.start(from), end);
    return tokens.source().span(start, end - start);
  }

  /** All that stands before the semicolon or the body. */
  public Span head() {
    return span(first, headEnd - 1);
  }

  /** The first token of the head that spells a word or sign outside brackets, or else its end. */
  public int find(String spelling, int from) {
    int depth = 0;
    int index = from;
    while (index < headEnd && (depth > 0 || !tokens.is(index, spelling))) {
      depth += tokens.is(index, "(") ? 1 : tokens.is(index, ")") ? -1 : 0;
      index++;
    }
    return index;
  }

  /** The rest of the head after a sign, if the head has that sign. */
  public Optional<Span> after(String sign) {
    int index = find(sign, first);
    return index < headEnd ? Optional.of(span(index + 1, headEnd - 1)) : Optional.empty();
  }

  public boolean isOneLine() {
    return tokens.source().lineAt(start()) == tokens.source().lineAt(end());
  }
}
