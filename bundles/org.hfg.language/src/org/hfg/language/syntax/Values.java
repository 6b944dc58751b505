package org.hfg.language.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.hfg.core.source.Diagnostic;
import org.hfg.model.HfgPackage;
import org.hfg.model.JunctionKind;

/** Turns tokens into the values of attributes, and notes those that have no valid value. */
final class Values {
  private final Tokens tokens;
  private final List<Diagnostic> problems = new ArrayList<>();
  private final Map<String, String> shared = new HashMap<>();

  Values(Tokens tokens) {
    this.tokens = tokens;
  }

  List<Diagnostic> problems() {
    return problems;
  }

  /** The value of a token, where the parser has not already found it. */
  Object of(EAttribute attribute, Object parsed, int token) {
    if (parsed instanceof Enumerator || parsed instanceof Boolean) {
      return parsed;
    } else if (attribute == HfgPackage.Literals.JUNCTION_DECLARATION__KIND) {
      return junctionKind(token);
    }
    String text = tokens.text(token);
    return switch (tokens.kind(token)) {
      case NUMBER -> finite(Literals.number(text), token);
      case SERIES -> series(Literals.series(text), token);
      case STRING -> Literals.string(text);
      case UNIT ->
          filled(
              Literals.unit(text),
              token,
              "A unit cannot be empty; leave the brackets out for a plain number.");
      default -> filled(Literals.name(text), token, "A name cannot be empty.");
    };
  }

  private JunctionKind junctionKind(int token) {
    JunctionKind kind = JunctionKind.get(tokens.text(token));
    if (kind == null) {
      refuse(
          "junction-kind",
          token,
          "A junction is 0 for a common effort or 1 for a common flow, not "
              + tokens.text(token)
              + ".");
    }
    return kind;
  }

  private double finite(double number, int token) {
    if (Double.isInfinite(number)) {
      refuse(
          "number-too-large",
          token,
          "A number cannot be larger than the limit of 1.79e308; write 'inf' for no bound.");
    }
    return number;
  }

  private double[] series(double[] numbers, int token) {
    Arrays.stream(numbers)
        .filter(Double::isInfinite)
        .limit(1)
        .forEach(number -> finite(number, token));
    return numbers;
  }

  private String filled(String text, int token, String message) {
    if (text.isEmpty()) {
      refuse("syntax", token, message);
    }
    return shared.computeIfAbsent(text, Function.identity());
  }

  private void refuse(String code, int token, String message) {
    problems.add(Diagnostic.error(code, tokens.span(token), message));
  }
}
