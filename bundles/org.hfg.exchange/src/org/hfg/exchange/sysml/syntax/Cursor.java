package org.hfg.exchange.sysml.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hfg.core.source.Span;

/** Reads a list of tokens from left to right. */
public final class Cursor {
  private final List<Token> tokens;
  private final Token end;
  private int at;

  /** The span stands for the place after the last token. */
  public Cursor(List<Token> tokens, Span span) {
    this.tokens = tokens;
    this.end = new Token(Token.Kind.END, "", span);
  }

  public boolean atEnd() {
    return at >= tokens.size();
  }

  public Token peek() {
    return peek(0);
  }

  public Token peek(int ahead) {
    return at + ahead < tokens.size() ? tokens.get(at + ahead) : end;
  }

  public Token next() {
    return atEnd() ? end : tokens.get(at++);
  }

  /** Passes the next token if it is one of these keywords or signs. */
  public boolean take(String... spellings) {
    boolean found = peek().is(spellings);
    at += found ? 1 : 0;
    return found;
  }

  /** The tokens before the first of these that is in no bracket, or all that are left. */
  public List<Token> until(String... spellings) {
    int start = at;
    for (int depth = 0; !atEnd() && (depth > 0 || !peek().is(spellings)); at++) {
      depth += peek().is("(", "[", "{") ? 1 : 0;
      depth -= peek().is(")", "]", "}") ? 1 : 0;
    }
    return tokens.subList(start, at);
  }

  /** The tokens between the square brackets that come next; none if there are no brackets. */
  public List<Token> bracketed() {
    if (!take("[")) {
      return List.of();
    }
    List<Token> inside = until("]");
    take("]");
    return inside;
  }

  /** The qualified name or chain of features that comes next. */
  public Optional<Reference> reference() {
    if (peek().is("$") && peek(1).is("::")) {
      at += 2;
    }
    boolean conjugated = peek(1).isName() && take("~");
    if (!peek().isName()) {
      return Optional.empty();
    }
    Token first = next();
    Token last = first;
    List<String> segments = new ArrayList<>(List.of(first.text()));
    while (peek().is("::", ".") && peek(1).isName()) {
      next();
      last = next();
      segments.add(last.text());
    }
    return Optional.of(new Reference(List.copyOf(segments), conjugated, first.through(last)));
  }

  /** The references that come next, with commas between them. */
  public List<Reference> references() {
    List<Reference> all = new ArrayList<>();
    do {
      reference().ifPresent(all::add);
    } while (take(","));
    return all;
  }
}
