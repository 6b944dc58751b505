package org.hfg.language.syntax;

import java.util.Optional;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Words;

/** Explains the habits from other notations that people most often bring into a declaration. */
final class CommonSlips {
  private final Tokens tokens;

  CommonSlips(Tokens tokens) {
    this.tokens = tokens;
  }

  /** The slip that made a token unexpected, if it is a known one. The token is not the first. */
  Optional<Diagnostic> explain(Prediction prediction, int token) {
    TokenKind kind = tokens.kind(token);
    TokenKind before = tokens.kind(token - 1);
    boolean afterValue = prediction.expects("^");
    if (afterValue && before == TokenKind.NUMBER) {
      return afterNumber(token);
    } else if (afterValue && kind == TokenKind.UNIT && before.isName()) {
      return slip(
          token,
          token,
          "A unit cannot follow a name; expected a number or brackets before it, as in '("
              + tokens.text(token - 1)
              + ") "
              + tokens.text(token)
              + "'.",
          null);
    } else if (isInWeightedSum(prediction, token)) {
      return slip(
          token,
          token,
          "A weight is a plain number or a value in round brackets, with no '*' and no unit, as in '9 Water' or '(share) Water'.",
          null);
    } else if (tokens.is(token, "*") && tokens.is(token - 1, "*")) {
      return slip(token - 1, token, "A power is written '^', not '**'.", "^");
    } else if (tokens.is(token, "=") && tokens.is(token - 1, "=")) {
      return slip(token - 1, token, "Equality is written '=', not '=='.", "=");
    }
    return Optional.empty();
  }

  /** Whether a side of a process or a transition has a product or a unit in a weight. */
  private boolean isInWeightedSum(Prediction prediction, int token) {
    boolean afterWeight =
        prediction.expectations().stream()
            .allMatch(next -> next.rule().equals("OperandTerm") || next.rule().equals("StateTerm"));
    boolean afterTerm =
        tokens.kind(token - 1).isName() && prediction.expects("+") && !prediction.expects("^");
    return tokens.is(token, "*") && (afterWeight || afterTerm)
        || afterWeight
            && tokens.kind(token) == TokenKind.UNIT
            && tokens.kind(token - 1) == TokenKind.NUMBER;
  }

  private Optional<Diagnostic> afterNumber(int token) {
    String number = tokens.text(token - 1);
    if (tokens.kind(token) == TokenKind.WORD && !tokens.startsLine(token)) {
      String mended = number + " [" + tokens.text(token) + "]";
      boolean whole = tokens.is(token + 1, ";") || tokens.is(token + 1, "{");
      return slip(
          token - 1,
          token,
          "Expected an operator, or a unit in square brackets, after "
              + number
              + ", as in "
              + Words.quote(mended)
              + ".",
          whole ? mended : null);
    } else if (tokens.is(token, ",")
        && tokens.kind(token + 1) == TokenKind.NUMBER
        && tokens.start(token + 1) == tokens.end(token)) {
      return slip(
          token - 1,
          token + 1,
          "Expected a number with a decimal point and no commas, but found "
              + Words.quote(number + "," + tokens.text(token + 1))
              + ".",
          null);
    }
    return Optional.empty();
  }

  private Optional<Diagnostic> slip(int first, int last, String message, String replacement) {
    int start = tokens.start(first);
    Diagnostic error =
        Diagnostic.error("syntax", tokens.source().span(start, tokens.end(last) - start), message);
    return Optional.of(replacement == null ? error : error.withReplacement(replacement));
  }
}
