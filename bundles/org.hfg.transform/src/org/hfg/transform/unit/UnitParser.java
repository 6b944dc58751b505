package org.hfg.transform.unit;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hfg.core.source.Limits;
import org.hfg.core.source.Words;

/**
 * Reads what stands between a unit's brackets: symbols joined by {@code * / ^} and round brackets.
 */
public final class UnitParser {
  private static final String BARE =
      "[^\\s*/^()'\u00B7\u22C5\u00B2\u00B3\\d.+-][^\\s*/^()'\u00B7\u22C5\u00B2\u00B3]*";
  private static final Pattern SYMBOL = Pattern.compile("'([^']+)'|" + BARE);
  private static final String NUMBER = "([+-]?\\d{1,3}(?:\\.\\d+)?)";
  private static final Pattern EXPONENT =
      Pattern.compile(NUMBER + "|\\(\\s*" + NUMBER + "\\s*(?:/\\s*([1-9]\\d?)\\s*)?\\)");

  private final String text;
  private final Set<String> declared;
  private int at;

  private UnitParser(String text, Set<String> declared) {
    this.text = text;
    this.declared = declared;
  }

  /** The unit of a text, which may also use the base units that a model declares. */
  public static CompoundUnit parse(String text, Set<String> declared) throws UnitException {
    UnitParser parser = new UnitParser(text, declared);
    CompoundUnit unit = parser.product(0);
    if (parser.at < text.length()) {
      throw parser.expected("'*' or '/'");
    } else if (!Double.isFinite(unit.scale()) || unit.scale() == 0) {
      throw new UnitException(
          "malformed-unit",
          "The unit [" + text + "] is too large or too small to compute with.",
          null);
    }
    return unit;
  }

  static boolean isBare(String symbol) {
    return symbol.matches(BARE);
  }

  private CompoundUnit product(int depth) throws UnitException {
    CompoundUnit product = power(depth);
    while (true) {
      if (accept("*\u00B7\u22C5")) {
        product = product.times(power(depth));
      } else if (accept("/")) {
        product = product.over(power(depth));
      } else {
        return product;
      }
    }
  }

  private CompoundUnit power(int depth) throws UnitException {
    CompoundUnit base = factor(depth);
    if (accept("\u00B2\u00B3")) {
      return base.power(text.charAt(at - 1) == '\u00B2' ? 2 : 3);
    } else if (!accept("^")) {
      return base;
    }
    Matcher exponent = next(EXPONENT, "a number");
    double above = Double.parseDouble(exponent.group(exponent.group(1) == null ? 2 : 1));
    return base.power(
        exponent.group(3) == null ? above : above / Integer.parseInt(exponent.group(3)));
  }

  private CompoundUnit factor(int depth) throws UnitException {
    if (depth < Limits.NESTING && accept("(")) {
      CompoundUnit inner = product(depth + 1);
      if (!accept(")")) {
        throw expected("')'");
      }
      return inner;
    } else if (accept("1")) {
      return CompoundUnit.PLAIN;
    }
    Matcher found = next(SYMBOL, "a unit's symbol");
    String symbol = found.group(1) == null ? found.group() : found.group(1);
    return CompoundUnit.of(
        UnitTable.find(symbol, declared).orElseThrow(() -> unknown(symbol, found.start())));
  }

  private UnitException unknown(String symbol, int start) {
    Optional<String> near = UnitTable.suggestion(symbol, declared);
    String advice =
        near.map(other -> "Did you mean " + Words.quote(other) + "?")
            .orElse("If it is a base unit of your own, declare it with 'unit " + symbol + ";'.");
    return new UnitException(
        "unknown-unit",
        "There is no unit " + Words.quote(symbol) + ". " + advice,
        near.map(
                other ->
                    text.substring(0, start)
                        + (other.contains("*") && start > 0 ? "(" + other + ")" : other)
                        + text.substring(at))
            .orElse(null));
  }

  private Matcher next(Pattern pattern, String what) throws UnitException {
    skipSpaces();
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      throw expected(what);
    }
    at = matcher.end();
    return matcher;
  }

  private boolean accept(String signs) {
    skipSpaces();
    boolean found = at < text.length() && signs.indexOf(text.charAt(at)) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  private void skipSpaces() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private UnitException expected(String what) {
    String before = text.substring(0, at).strip();
    return new UnitException(
        "malformed-unit",
        "The unit ["
            + text
            + "] needs "
            + what
            + (before.isEmpty() ? " at its start." : " after " + Words.quote(before) + "."),
        null);
  }
}
