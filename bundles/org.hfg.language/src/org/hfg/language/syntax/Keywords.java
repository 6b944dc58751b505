package org.hfg.language.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The keywords that start declarations, and where each belongs. */
final class Keywords {
  private static final Map<String, String> HOMES =
      homes(
          Map.of(
              "at the top level of a file", "import system block",
              "in a file, a block or a system", "param unit operand process domain element",
              "in a system or a block",
                  "part point ground machine buffer transporter junction bond net controller constraint",
              "in a system", "simulation optimization",
              "in a block", "port",
              "in a machine, a buffer or a transporter", "does carries stores",
              "in an operand or a net", "state transition",
              "in a simulation or an optimization", "record require vary",
              "in a controller", "controls peers",
              "in the body of a part", "law"));

  private Keywords() {}

  private static Map<String, String> homes(Map<String, String> keywordsByHome) {
    Map<String, String> homes = new HashMap<>();
    keywordsByHome.forEach(
        (home, words) -> List.of(words.split(" ")).forEach(word -> homes.put(word, home)));
    return homes;
  }

  static boolean startsDeclaration(String word) {
    return HOMES.containsKey(word);
  }

  /** Where a declaration may stand, such as {@code in a block}. */
  static String home(String keyword) {
    return HOMES.get(keyword);
  }
}
