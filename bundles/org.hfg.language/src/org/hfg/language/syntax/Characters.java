package org.hfg.language.syntax;

/** The classes of character, which take in what word processors and web pages put in a paste. */
public final class Characters {
  private static final String PASTED_MINUS = "\u2212\u2010\u2011\u2012\u2013\uFE63\uFF0D";
  private static final String ZERO_WIDTH = "\u200B\u2060\uFEFF\u200E\u200F";

  private Characters() {}

  public static boolean isSpace(int c) {
    return c < 0x80
        ? c == ' ' || c >= '\t' && c <= '\r'
        : Character.isSpaceChar(c) || ZERO_WIDTH.indexOf(c) >= 0;
  }

  public static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  public static boolean isMinus(int c) {
    return c == '-' || c >= 0x80 && PASTED_MINUS.indexOf(c) >= 0;
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean startsWord(int c) {
    return c == '_' || Character.isUnicodeIdentifierStart(c);
  }

  /** Joiners count, since Persian and the Indic scripts spell with them. */
  public static boolean continuesWord(int c) {
    return Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c)
        || c == 0x200C
        || c == 0x200D;
  }

  /** The first line end of a text, or a line feed if it has none. */
  public static String lineEnd(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isLineEnd(text.charAt(i))) {
        return text.startsWith("\r\n", i) ? "\r\n" : text.substring(i, i + 1);
      }
    }
    return "\n";
  }

  /** The text with every kind of minus as a hyphen and every kind of space as a plain one. */
  public static String plain(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (isMinus(chars[i])) {
        chars[i] = '-';
      } else if (isSpace(chars[i])) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }
}
