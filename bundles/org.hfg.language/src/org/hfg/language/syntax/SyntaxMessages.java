package org.hfg.language.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Suggestions;
import org.hfg.core.source.Words;

/** Words each kind of syntax error, with the text that mends it where that is plain. */
final class SyntaxMessages {
  private static final String CODE = "syntax";
  private static final int LONGEST_QUOTE = 40;

  private final Tokens tokens;
  private final SourceText source;

  SyntaxMessages(Tokens tokens) {
    this.tokens = tokens;
    this.source = tokens.source();
  }

  /** Symbols that are missing before a token; they belong at the end of the token before. */
  Diagnostic missing(List<String> symbols, int token, int openerOffset) {
    String text =
        "Expected "
            + Words.list(symbols.stream().map(Words::quote).toList(), "and")
            + (symbols.contains("}")
                ? " here, to close the body that opens on line " + source.lineAt(openerOffset)
                : " after " + shown(token - 1));
    String mend =
        symbols.stream()
            .map(symbol -> symbol.equals(";") ? symbol : " " + symbol)
            .collect(Collectors.joining());
    return Diagnostic.error(CODE, source.span(tokens.end(token - 1), 0), text + ".")
        .withReplacement(mend);
  }

  Diagnostic surplusCloser(int token) {
    return at(token, "This '}' is one too many.").withReplacement("");
  }

  /** A token that cannot stand where it does. */
  Diagnostic unexpected(Prediction prediction, int token, boolean first) {
    if (tokens.kind(token) == TokenKind.INVALID) {
      return invalid(token);
    }
    Optional<Diagnostic> known =
        first ? misplaced(prediction, token) : new CommonSlips(tokens).explain(prediction, token);
    return known
        .or(() -> misspelt(prediction, token, first))
        .orElseGet(() -> expected(prediction, token, first));
  }

  private Diagnostic expected(Prediction prediction, int token, boolean first) {
    String expected =
        "Expected "
            + Expected.describe(prediction, first)
            + (first ? "" : " after " + shown(token - 1));
    boolean cutShort =
        tokens.kind(token) == TokenKind.END
            || tokens.startsLine(token)
                && (Keywords.startsDeclaration(tokens.spelling(token)) || tokens.is(token, "}"));
    return cutShort && !first
        ? Diagnostic.error(CODE, source.span(tokens.end(token - 1), 0), expected + ".")
        : at(token, expected + ", but found " + shown(token) + ".");
  }

  private Optional<Diagnostic> misplaced(Prediction prediction, int token) {
    String word = tokens.spelling(token);
    if (Keywords.startsDeclaration(word)) {
      return Optional.of(
          Diagnostic.error(
              "misplaced-declaration",
              tokens.span(token),
              "A declaration with "
                  + Words.quote(word)
                  + " cannot stand here; it belongs "
                  + Keywords.home(word)
                  + "."));
    } else if (word.equals("}") && prediction.isComplete()) {
      return Optional.of(surplusCloser(token));
    } else if (word.equals(";")) {
      String reason =
          tokens.is(token - 1, "}")
              ? "A body ends in '}' with no ';' after it."
              : "This ';' is one too many.";
      return Optional.of(at(token, reason).withReplacement(""));
    }
    return Optional.empty();
  }

  private Optional<Diagnostic> misspelt(Prediction prediction, int token, boolean first) {
    if (tokens.kind(token) != TokenKind.WORD) {
      return Optional.empty();
    }
    return nearKeyword(prediction, token)
        .map(
            keyword ->
                at(
                        token,
                        "Expected "
                            + Expected.describe(prediction, first)
                            + ", but found "
                            + shown(token)
                            + "; did you mean "
                            + Words.quote(keyword)
                            + "?")
                    .withReplacement(keyword));
  }

  /** The keyword that may stand here of which a word is a misspelling, if there is one. */
  Optional<String> nearKeyword(Prediction prediction, int token) {
    return Suggestions.nearest(
        tokens.text(token),
        prediction.expectations().stream()
            .filter(Expectation::isKeyword)
            .map(Expectation::spelling)
            .toList());
  }

  private Diagnostic invalid(int token) {
    String text = tokens.text(token);
    int first = text.codePointAt(0);
    return switch (first) {
      case '/' ->
          Diagnostic.error(
              CODE,
              source.span(tokens.start(token), 2),
              "This comment is never closed; expected '*/'.");
      case '\'' ->
          at(token, "This quoted name is not closed on its line; expected a second single quote.");
      case '"' -> at(token, "This text is not closed on its line; expected a second double quote.");
      case '[' -> at(token, "This unit is not closed; expected ']'.");
      case ']' -> at(token, "This ']' closes no unit; a unit starts with '['.");
      case '<', '>' ->
          at(
              token,
              "Expected '<=', '=' or '>=' in a comparison, or '->' for an arrow, but found "
                  + shown(token)
                  + ".");
      case '“', '”', '„' ->
          at(token, "Expected a straight double quote, but found the curly " + text + ".");
      case '‘', '’' ->
          at(token, "Expected a straight single quote, but found the curly " + text + ".");
      case '#' -> at(token, "A comment starts with '//', not with '#'.").withReplacement("//");
      case '×', '·', '⋅' ->
          at(token, "Multiplication is written '*', not " + shown(token) + ".")
              .withReplacement("*");
      case '%' ->
          at(token, "A unit stands in square brackets, as in '5 [%]'.").withReplacement("[%]");
      default ->
          at(
              token,
              "The character "
                  + character(first)
                  + " can stand only in a comment, a unit or a quoted name.");
    };
  }

  private static String character(int c) {
    String code = String.format(Locale.ROOT, "U+%04X", c);
    return c > ' ' && c < 0x7F
        ? Words.quote(Character.toString(c))
        : Character.isISOControl(c)
                || Character.getType(c) == Character.FORMAT
                || Character.getType(c) == Character.SURROGATE
            ? code
            : Words.quote(Character.toString(c)) + " (" + code + ")";
  }

  private Diagnostic at(int token, String message) {
    return Diagnostic.error(CODE, tokens.span(token), message);
  }

  private String shown(int token) {
    String text = tokens.text(token);
    if (tokens.kind(token) == TokenKind.SERIES) {
      return "the series";
    } else if (text.codePointCount(0, text.length()) > LONGEST_QUOTE) {
      return Words.quote(text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…");
    }
    return tokens.kind(token) == TokenKind.QUOTED_NAME || tokens.kind(token) == TokenKind.STRING
        ? text
        : Words.quote(text);
  }
}
