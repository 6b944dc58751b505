package org.hfg.exchange;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Gives each name of a model a distinct identifier that another language accepts. */
public final class Identifiers {
  private static final int LONGEST = 120;

  private final Pattern forbidden;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  /** Characters that match the pattern become underscores; the reserved words are never given. */
  public Identifiers(String forbiddenCharacters, String... reserved) {
    forbidden = Pattern.compile(forbiddenCharacters);
    taken.addAll(List.of(reserved));
  }

  /** A new identifier like the name. It differs from all earlier ones by more than letter case. */
  public String fresh(String name) {
    String wanted =
        forbidden.matcher(name.substring(0, Math.min(name.length(), LONGEST))).replaceAll("_");
    String given = wanted.isEmpty() ? "_" : wanted;
    while (!taken.add(given.toLowerCase(Locale.ROOT))) {
      given = wanted + "_" + (repeats.merge(wanted, 1, Integer::sum) + 1);
    }
    return given;
  }

  /** Text that cannot end the one-line comment that it is put in. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ").strip();
  }
}
