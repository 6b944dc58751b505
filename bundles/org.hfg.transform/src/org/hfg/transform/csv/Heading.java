package org.hfg.transform.csv;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The heading of a column, split into a name and the unit in brackets after it, which may be empty.
 */
record Heading(String text, String name, String unit) {
  private static final Pattern WITH_UNIT = Pattern.compile("([^\\[(]+)(?:\\[(.*)\\]|\\((.*)\\))");
  private static final Pattern FILLERS = Pattern.compile("[\\s\\h_-]+");

  /** How closely a heading matches the name that a model asks for, closest first. */
  enum Match {
    EXACT,
    WITHOUT_UNIT,
    LOOSE,
    NONE
  }

  static Heading of(String text) {
    Matcher parts = WITH_UNIT.matcher(text);
    return parts.matches()
        ? new Heading(
            text, parts.group(1).strip(), parts.group(parts.group(2) == null ? 3 : 2).strip())
        : new Heading(text, text, "");
  }

  Match match(String wanted) {
    if (text.equals(wanted)) {
      return text.isEmpty() ? Match.NONE : Match.EXACT;
    } else if (name.equals(wanted)) {
      return Match.WITHOUT_UNIT;
    }
    return !text.isEmpty()
            && (loose(name).equals(loose(wanted)) || loose(text).equals(loose(wanted)))
        ? Match.LOOSE
        : Match.NONE;
  }

  private static String loose(String text) {
    return FILLERS
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
        .replaceAll("");
  }

  /** The columns of a row whose headings match a name best. */
  static List<Integer> find(Row row, String wanted) {
    List<Match> matches =
        IntStream.range(0, row.width())
            .mapToObj(column -> of(row.cell(column)).match(wanted))
            .toList();
    Match best = matches.stream().min(Comparator.naturalOrder()).orElse(Match.NONE);
    return IntStream.range(0, matches.size())
        .filter(column -> best != Match.NONE && matches.get(column) == best)
        .boxed()
        .toList();
  }
}
