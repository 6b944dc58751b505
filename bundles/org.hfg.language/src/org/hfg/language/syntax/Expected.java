package org.hfg.language.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hfg.core.source.Words;

/** Says in plain words what may stand at a place. */
final class Expected {
  private static final int MOST_KEYWORDS = 5;
  private static final Set<String> OPERATOR_RULES =
      Set.of("SumOperator", "ProductOperator", "PowerOperator");

  private Expected() {}

  /** A list such as {@code ',' or ':'}. What would only make a value longer is left out. */
  static String describe(Prediction prediction, boolean betweenDeclarations) {
    List<Expectation> all = prediction.expectations();
    boolean value = all.stream().anyMatch(next -> next.rule().equals("Factor"));
    boolean afterValue = all.stream().anyMatch(next -> OPERATOR_RULES.contains(next.rule()));
    List<String> keywords =
        all.stream()
            .filter(Expectation::isKeyword)
            .map(next -> Words.quote(next.spelling()))
            .toList();
    Set<String> phrases = new LinkedHashSet<>();
    if (betweenDeclarations && keywords.size() > MOST_KEYWORDS) {
      List<String> examples =
          prediction.isComplete()
              ? List.of("'system'", "'block'", "'import'")
              : keywords.subList(0, 3);
      return "a declaration such as " + Words.list(examples, "or");
    }
    for (Expectation next : all) {
      if (value && next.isInValue() && !next.spelling().equals(")")) {
        phrases.add("a value");
      } else if (!(afterValue && lengthensValue(next)) && !isWeight(next)) {
        phrases.add(phrase(next));
      }
    }
    List<String> listed = List.copyOf(phrases);
    int last = listed.size() - 1;
    return last == 0
        ? listed.get(0)
        : String.join(", ", listed.subList(0, last)) + " or " + listed.get(last);
  }

  private static boolean lengthensValue(Expectation next) {
    return OPERATOR_RULES.contains(next.rule())
        || next.terminal().equals("UNIT")
        || next.spelling().equals("(")
        || next.spelling().equals(".");
  }

  private static boolean isWeight(Expectation next) {
    return next.rule().equals("NumberLiteral")
        || next.rule().equals("Weight") && next.spelling().equals("(");
  }

  private static String phrase(Expectation next) {
    return switch (next.terminal()) {
      case "" -> Words.quote(next.spelling());
      case "UNIT" -> "a unit in square brackets";
      case "STRING" -> "a file name in double quotes";
      case "NUMBER" -> "0 or 1";
      default -> name(next);
    };
  }

  private static String name(Expectation next) {
    if (next.rule().equals("Assignment")) {
      return "a setting";
    }
    return switch (next.feature()) {
      case "type" -> "the name of a part type or a block";
      case "from", "to", "terminal" -> "the name of a point";
      case "port" -> "the name of a port";
      case "ends" -> "the name of a junction or a part";
      case "domain" -> "the name of a domain";
      case "operand" -> "the name of an operand";
      case "process" -> "the name of a process";
      case "state" -> "the name of a state";
      case "label" -> "a label";
      default -> "a name";
    };
  }
}
