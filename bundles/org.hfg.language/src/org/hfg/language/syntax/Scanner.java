package org.hfg.language.syntax;

import java.util.List;

/** Cuts any text into tokens, spaces and comments among them, without ever failing. */
public final class Scanner {
  private static final String SINGLE_SYMBOLS = "{}();:,.=+*/^";
  private static final List<String> SINGLE_SPELLINGS = List.of(SINGLE_SYMBOLS.split(""));
  private static final String SERIES = "series";

  private final String text;
  private final boolean wholeSeries;
  private int start;
  private int end;
  private String symbol;

  private Scanner(String text, boolean wholeSeries) {
    this.text = text;
    this.wholeSeries = wholeSeries;
  }

  /** A scanner for the parser, to which a series of plain numbers is one token. */
  public static Scanner compact(String text) {
    return new Scanner(text, true);
  }

  /** A scanner for layout and colour, which sees each number of a series. */
  public static Scanner detailed(String text) {
    return new Scanner(text, false);
  }

  /** Moves to the next token and gives its kind. */
  public TokenKind next() {
    start = end;
    if (start >= text.length()) {
      return TokenKind.END;
    }
    int first = text.codePointAt(start);
    end = start + Character.charCount(first);
    if (Characters.isSpace(first)) {
      end = afterSpace(end);
      return TokenKind.SPACE;
    } else if (Characters.startsWord(first)) {
      return word();
    } else if (afterNumber(start) > start) {
      end = afterNumber(start);
      return TokenKind.NUMBER;
    }
    return switch (first) {
      case '\'' -> enclosed('\'', TokenKind.QUOTED_NAME);
      case '"' -> enclosed('"', TokenKind.STRING);
      case '[' -> enclosed(']', TokenKind.UNIT);
      case '/' -> at(end) == '/' ? lineComment() : at(end) == '*' ? blockComment() : sign(first);
      default -> sign(first);
    };
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** The token as it is written. */
  public String text() {
    return text.substring(start, end);
  }

  /** The plain spelling of the token, which must be a symbol. */
  public String symbol() {
    return symbol;
  }

  private char at(int offset) {
    return offset < text.length() ? text.charAt(offset) : '\0';
  }

  private TokenKind word() {
    while (end < text.length() && Characters.continuesWord(text.codePointAt(end))) {
      end = text.offsetByCodePoints(end, 1);
    }
    boolean series =
        wholeSeries && end - start == SERIES.length() && text.startsWith(SERIES, start);
    return series && plainNumbers() ? TokenKind.SERIES : TokenKind.WORD;
  }

  /** Takes in a bracketed list of signed numbers, if that is what follows. */
  private boolean plainNumbers() {
    if (at(end) != '(') {
      return false;
    }
    int next = end;
    do {
      int signed = afterSpace(next + 1);
      int number = Characters.isMinus(at(signed)) ? signed + 1 : signed;
      int after = afterNumber(number);
      if (after == number) {
        return false;
      }
      next = afterSpace(after);
    } while (at(next) == ',');
    if (at(next) != ')') {
      return false;
    }
    end = next + 1;
    return true;
  }

  private int afterSpace(int offset) {
    int next = offset;
    while (Characters.isSpace(at(next))) {
      next++;
    }
    return next;
  }

  private int afterDigits(int offset) {
    int next = offset;
    while (Characters.isDigit(at(next))) {
      next++;
    }
    return next;
  }

  /** The end of the number at an offset, or the offset if there is none. */
  private int afterNumber(int offset) {
    int next = afterDigits(offset);
    if (at(next) == '.' && (next > offset || Characters.isDigit(at(next + 1)))) {
      next = afterDigits(next + 1);
    }
    if (next > offset && (at(next) == 'e' || at(next) == 'E')) {
      int digits = at(next + 1) == '+' || Characters.isMinus(at(next + 1)) ? next + 2 : next + 1;
      return Characters.isDigit(at(digits)) ? afterDigits(digits) : next;
    }
    return next;
  }

  /** One that is not closed on its line ends before the line's first semicolon or brace. */
  private TokenKind enclosed(char closer, TokenKind kind) {
    int next = end;
    while (next < text.length() && !Characters.isLineEnd(at(next))) {
      char c = at(next++);
      if (c == closer) {
        end = next;
        return kind;
      } else if (c == '\\' && (at(next) == closer || at(next) == '\\')) {
        next++;
      } else if (kind == TokenKind.UNIT && (c == ';' || c == '[')) {
        next--;
        break;
      }
    }
    while (end < next && ";{}".indexOf(at(end)) < 0) {
      end++;
    }
    return TokenKind.INVALID;
  }

  private TokenKind lineComment() {
    while (end < text.length() && !Characters.isLineEnd(at(end))) {
      end++;
    }
    return TokenKind.LINE_COMMENT;
  }

  private TokenKind blockComment() {
    int closer = text.indexOf("*/", start + 2);
    end = closer < 0 ? text.length() : closer + 2;
    return closer < 0 ? TokenKind.INVALID : TokenKind.BLOCK_COMMENT;
  }

  private TokenKind sign(int first) {
    int single = SINGLE_SYMBOLS.indexOf(first);
    if (single >= 0) {
      symbol = SINGLE_SPELLINGS.get(single);
    } else if (Characters.isMinus(first)) {
      symbol = follows('>') ? "->" : "-";
    } else {
      symbol =
          switch (first) {
            case '<' -> follows('=') ? "<=" : null;
            case '>' -> follows('=') ? ">=" : null;
            case '≤' -> "<=";
            case '≥' -> ">=";
            case '→' -> "->";
            default -> null;
          };
    }
    return symbol == null ? TokenKind.INVALID : TokenKind.SYMBOL;
  }

  private boolean follows(char second) {
    boolean found = at(end) == second;
    end += found ? 1 : 0;
    return found;
  }
}
