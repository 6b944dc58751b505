package org.hfg.language.syntax;

import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.antlr.runtime.TokenStream;

/**
 * Shows {@link Tokens} to the generated parser, making a token object only when it asks for one.
 */
final class TokenCursor implements TokenStream {
  private final Tokens tokens;
  private int position;
  private int lastMark;

  TokenCursor(Tokens tokens) {
    this.tokens = tokens;
  }

  private int ahead(int count) {
    return Math.min(count < 0 ? position + count : position + count - 1, tokens.size() - 1);
  }

  @Override
  public int LA(int count) {
    return tokens.type(ahead(count));
  }

  @Override
  public Token LT(int count) {
    return get(ahead(count));
  }

  /** The text is left out: {@link ModelBuilder} takes values from the source. */
  @Override
  public Token get(int index) {
    return new CommonToken(tokens.type(index), "");
  }

  @Override
  public void consume() {
    position++;
  }

  @Override
  public int index() {
    return position;
  }

  @Override
  public int mark() {
    lastMark = position;
    return lastMark;
  }

  @Override
  public void rewind(int mark) {
    position = mark;
  }

  @Override
  public void rewind() {
    position = lastMark;
  }

  @Override
  public void release(int mark) {}

  @Override
  public void seek(int index) {
    position = index;
  }

  @Override
  public int size() {
    return tokens.size();
  }

  @Override
  public String getSourceName() {
    return tokens.source().toString();
  }

  @Override
  public TokenSource getTokenSource() {
    return null;
  }

  @Override
  public String toString(int first, int last) {
    return tokens.source().text().substring(tokens.start(first), tokens.end(last));
  }

  @Override
  public String toString(Token first, Token last) {
    return toString(first.getTokenIndex(), last.getTokenIndex());
  }
}
