package org.hfg.language.format;

import java.util.regex.Pattern;
import org.hfg.language.syntax.Characters;
import org.hfg.language.syntax.Literals;
import org.hfg.language.syntax.Scanner;
import org.hfg.language.syntax.TokenKind;

/**
 * A token or a comment, as it will be written.
 *
 * @param offset where it starts in the source
 * @param gap the space before it in the source
 */
record Piece(TokenKind kind, String text, int offset, String gap) {
  private static final Pattern SPACED_SIGN = Pattern.compile("(?<! ) *([*/^()]) *");

  /** The next piece of a scanner. */
  static Piece next(Scanner scanner) {
    TokenKind kind = scanner.next();
    String gap = "";
    if (kind == TokenKind.SPACE) {
      gap = scanner.text();
      kind = scanner.next();
    }
    String text =
        switch (kind) {
          case SYMBOL -> scanner.symbol();
          case NUMBER -> Characters.plain(scanner.text());
          case UNIT -> unit(scanner.text());
          case LINE_COMMENT -> scanner.text().stripTrailing();
          default -> scanner.text();
        };
    return new Piece(kind, text, scanner.start(), gap);
  }

  private static String unit(String token) {
    return token.contains("'")
        ? token
        : "[" + SPACED_SIGN.matcher(Literals.unit(token)).replaceAll("$1") + "]";
  }

  boolean is(String symbol) {
    return kind == TokenKind.SYMBOL && text.equals(symbol);
  }

  /** The line ends in the gap. */
  int breaks() {
    int breaks = 0;
    for (int i = 0; i < gap.length(); i++) {
      breaks +=
          gap.charAt(i) == '\n' || gap.charAt(i) == '\r' && !gap.startsWith("\n", i + 1) ? 1 : 0;
    }
    return breaks;
  }
}
