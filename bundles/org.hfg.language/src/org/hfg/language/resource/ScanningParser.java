package org.hfg.language.resource;

import java.nio.file.Path;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.hfg.core.source.SourceText;
import org.hfg.language.parser.antlr.HfgParser;
import org.hfg.language.syntax.Nesting;
import org.hfg.language.syntax.Scanner;
import org.hfg.language.syntax.TokenKind;
import org.hfg.language.syntax.TokenTypes;
import org.hfg.language.syntax.Tokens;

/** Xtext's parser with its node model, fed by the {@link Scanner}. */
public class ScanningParser extends HfgParser {
  @Override
  protected boolean isReparseSupported() {
    return false;
  }

  @Override
  protected TokenSource createLexer(CharStream stream) {
    String text = stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1);
    return new Source(
        text, Nesting.check(Tokens.of(new SourceText(Path.of(""), text))).isPresent());
  }

  /**
   * A text that nests too deeply is one invalid token, so that the parser never descends into it.
   */
  private static final class Source implements TokenSource {
    private final String text;
    private final Scanner scanner;
    private final boolean refused;
    private int offset;

    Source(String text, boolean refused) {
      this.text = text;
      this.scanner = Scanner.compact(text);
      this.refused = refused;
    }

    @Override
    public Token nextToken() {
      if (offset == text.length()) {
        return Token.EOF_TOKEN;
      }
      TokenKind kind = refused ? TokenKind.INVALID : scanner.next();
      int end = refused ? text.length() : scanner.end();
      CommonToken token =
          new CommonToken(TokenTypes.type(scanner, kind), text.substring(offset, end));
      token.setStartIndex(offset);
      token.setStopIndex(end - 1);
      offset = end;
      return token;
    }

    @Override
    public String getSourceName() {
      return "model";
    }
  }
}
