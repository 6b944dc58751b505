package org.hfg.core.source;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Phrases that messages are built from. */
public final class Words {
  private static final int MOST_LISTED = 8;

  private Words() {}

  /** A name as messages quote it. */
  public static String quote(String name) {
    return "'" + name + "'";
  }

  /** Quoted names as a list, such as {@code 'a', 'b' and 'c'}. */
  public static String names(Collection<String> names) {
    return list(names.stream().map(Words::quote).toList(), "and");
  }

  /** Items as a list whose last two the conjunction joins. A long list ends in a count. */
  public static String list(List<String> items, String conjunction) {
    if (items.size() <= 1) {
      return String.join("", items);
    }
    int shown = Math.min(items.size() - 1, MOST_LISTED);
    String last =
        shown == items.size() - 1 ? items.get(shown) : count(items.size() - shown, "other");
    return String.join(", ", items.subList(0, shown)) + " " + conjunction + " " + last;
  }

  /**
   * A count with its noun, such as {@code 1 step}, {@code 1,200 steps} or {@code 2 capabilities}.
   */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? noun : plural(noun));
  }

  /** A count alone, such as {@code 1,200}. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  private static String plural(String noun) {
    if (noun.matches(".*[^aeiou]y")) {
      return noun.substring(0, noun.length() - 1) + "ies";
    }
    return noun + (noun.matches(".*(s|x|ch)") ? "es" : "s");
  }

  /** A number for a reader, to six significant digits and without trailing zeros. */
  public static String number(double value) {
    return number(value, 6);
  }

  /** A number for a reader, to the given significant digits and without trailing zeros. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < Math.max(digits, 9)) {
      return rounded.toPlainString();
    }
    return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
