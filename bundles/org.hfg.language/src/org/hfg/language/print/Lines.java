package org.hfg.language.print;

import java.util.ArrayList;
import java.util.List;
import org.hfg.language.syntax.Comments;
import org.hfg.language.syntax.Scanner;
import org.hfg.language.syntax.TokenKind;

/** Arranges declarations and their bodies in lines, as the formatter leaves them. */
final class Lines {
  private static final String INDENT = "    ";

  /** Leaves room for two levels of indentation in a line of 120. */
  private static final int WIDTH = 108;

  /** The longest body with a body inside that the formatter keeps on one line. */
  private static final int NESTED_WIDTH = 100;

  private Lines() {}

  /** A declaration that ends in a semicolon. */
  static String statement(String text) {
    return wrapped(text + ";");
  }

  /**
   * A declaration with its body, on one line where that fits, or with a semicolon if it has none.
   */
  static String compact(String head, List<String> items) {
    if (items.isEmpty()) {
      return statement(head);
    }
    String body = "{ " + String.join(" ", items) + " }";
    boolean fits =
        head.length() + body.length() < WIDTH
            && body.length() <= NESTED_WIDTH
            && !body.contains("\n");
    return fits ? head + " " + body : open(head, items);
  }

  /** A declaration with each item of its body on lines of its own. */
  static String open(String head, List<String> items) {
    StringBuilder text = new StringBuilder(wrapped(head + " {"));
    for (String item : items) {
      for (String line : item.split("\n", -1)) {
        text.append('\n').append(line.isEmpty() ? "" : INDENT).append(line);
      }
    }
    return text.append("\n}").toString();
  }

  static String documented(String documentation, String text) {
    return documentation == null || documentation.isBlank()
        ? text
        : Comments.documenting(documentation) + "\n" + text;
  }

  /** Breaks a long declaration after its commas, and before the signs of its sums. */
  private static String wrapped(String text) {
    if (text.length() <= WIDTH) {
      return text;
    }
    StringBuilder lines = new StringBuilder();
    int lineStart = 0;
    for (String phrase : phrases(text)) {
      if (lines.length() > 0 && lines.length() - lineStart + phrase.length() >= WIDTH) {
        lineStart = lines.append('\n').length();
        lines.append(INDENT);
      } else if (lines.length() > 0) {
        lines.append(' ');
      }
      lines.append(phrase);
    }
    return lines.toString();
  }

  private static List<String> phrases(String text) {
    List<String> phrases = new ArrayList<>();
    Scanner scanner = Scanner.detailed(text);
    int start = 0;
    for (TokenKind kind = scanner.next(); kind != TokenKind.END; kind = scanner.next()) {
      int end = scanner.end();
      if (kind == TokenKind.SPACE
          && (text.startsWith(",", scanner.start() - 1)
              || text.startsWith("+ ", end)
              || text.startsWith("- ", end))) {
        phrases.add(text.substring(start, scanner.start()));
        start = end;
      }
    }
    phrases.add(text.substring(start));
    return phrases;
  }
}
