package org.hfg.language.syntax;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.StringTokenizer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Converts names, strings, units and numbers between their written form and their value. */
public final class Literals {
  private static final String NAME_ESCAPES = "\\'nrt0";
  private static final String NAME_ESCAPED = "\\'\n\r\t\0";
  private static final String STRING_ESCAPES = "\\\"";
  private static final int PLAIN_DIGITS = 9;

  private Literals() {}

  /** The name that a token spells. Composed and decomposed accents give the same name. */
  public static String name(String token) {
    String name = token.startsWith("'") ? unescape(token, NAME_ESCAPES, NAME_ESCAPED) : token;
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }

  /** A name as it is written: in quotes unless it is an identifier. */
  public static String writeName(String name) {
    boolean word =
        !name.isEmpty()
            && Characters.startsWord(name.codePointAt(0))
            && name.codePoints().allMatch(Characters::continuesWord);
    return word ? name : "'" + escape(name, NAME_ESCAPES, NAME_ESCAPED) + "'";
  }

  /** The text of a string. A backslash that escapes nothing is itself, as in a Windows path. */
  public static String string(String token) {
    return unescape(token, STRING_ESCAPES, STRING_ESCAPES);
  }

  public static String writeString(String text) {
    return '"' + escape(text, STRING_ESCAPES, STRING_ESCAPES) + '"';
  }

  /** A unit without its brackets. */
  public static String unit(String token) {
    return Characters.plain(token.substring(1, token.length() - 1)).strip();
  }

  public static double number(String token) {
    return Double.parseDouble(Characters.plain(token));
  }

  /** The shortest text that reads back as a number, with an exponent only where it helps. */
  public static String writeNumber(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    return exponent >= -4 && exponent < PLAIN_DIGITS
        ? decimal.toPlainString()
        : decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** The numbers of a {@link TokenKind#SERIES} token. */
  public static double[] series(String token) {
    String list = Characters.plain(token.substring(token.indexOf('(') + 1, token.length() - 1));
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (StringTokenizer items = new StringTokenizer(list, ","); items.hasMoreTokens(); ) {
      numbers.add(Double.parseDouble(items.nextToken()));
    }
    return numbers.build().toArray();
  }

  public static String writeSeries(double[] numbers) {
    return Arrays.stream(numbers)
        .mapToObj(Literals::writeNumber)
        .collect(Collectors.joining(", ", "series(", ")"));
  }

  private static String unescape(String token, String escapes, String escaped) {
    StringBuilder text = new StringBuilder();
    int last = token.length() - 1;
    for (int i = 1; i < last; i++) {
      int escape =
          token.charAt(i) == '\\' && i + 1 < last ? escapes.indexOf(token.charAt(i + 1)) : -1;
      text.append(escape < 0 ? token.charAt(i) : escaped.charAt(escape));
      i += escape < 0 ? 0 : 1;
    }
    return text.toString();
  }

  private static String escape(String text, String escapes, String escaped) {
    StringBuilder token = new StringBuilder();
    for (char c : text.toCharArray()) {
      int escape = escaped.indexOf(c);
      token.append(escape < 0 ? String.valueOf(c) : "\\" + escapes.charAt(escape));
    }
    return token.toString();
  }
}
