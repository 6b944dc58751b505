package org.hfg.exchange.sysml.syntax;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hfg.core.source.Limits;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Words;
import org.hfg.exchange.sysml.syntax.Token.Kind;

/** Cuts SysML v2 text into tokens. It drops notes, and keeps comments, which are elements. */
final class Lexer {
  private static final List<String> LONG_SIGNS =
      List.of(
          "::>", ":>>", "===", "!==", "::", ":>", ":=", "=>", "==", "!=", "<=", ">=", "->", "..",
          "**", ".?", "??");
  private static final Pattern NUMBER =
      Pattern.compile("(\\d++(\\.\\d++)?|\\.\\d++)([eE][+-]?\\d++)?");

  /** Each token is kept with its place, so fewer fit in memory than of our own language. */
  private static final int MOST_TOKENS = Limits.TOKENS / 4;

  private final SourceText source;
  private final String text;
  private final Matcher number;
  private int at;
  private int count;

  Lexer(SourceText source) {
    this.source = source;
    this.text = source.text();
    this.number = NUMBER.matcher(text);
  }

  Token next() {
    skipBlanksAndNotes();
    int start = at;
    if (at == text.length()) {
      return token(Kind.END, "", text.stripTrailing().length());
    } else if (++count > MOST_TOKENS) {
      throw ModelException.wrongInput(
          "file-too-large",
          source.span(at, 1),
          "This file has more than the limit of "
              + Words.count(MOST_TOKENS, "word")
              + ", numbers and signs.");
    }
    int c = text.codePointAt(at);
    if (text.startsWith("/*", at)) {
      skipComment();
      return token(Kind.COMMENT, prose(text.substring(start + 2, at - 2)), start);
    } else if (c == '\'' || c == '‘') {
      return quoted(Kind.NAME, c == '\'' ? '\'' : '’');
    } else if (c == '"' || c == '“') {
      return quoted(Kind.STRING, c == '"' ? '"' : '”');
    } else if (Character.isLetter(c) || c == '_') {
      return word();
    } else if (number.region(at, text.length()).lookingAt()) {
      at = number.end();
      return token(Kind.NUMBER, number.group(), start);
    }
    String sign =
        LONG_SIGNS.stream()
            .filter(s -> text.startsWith(s, start))
            .findFirst()
            .orElse(Character.toString(c));
    at += sign.length();
    return token(Kind.SIGN, sign.equals("−") ? "-" : sign.intern(), start);
  }

  private Token word() {
    int start = at;
    while (at < text.length() && Character.isUnicodeIdentifierPart(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
    String word = text.substring(start, at);
    return token(Keywords.isReserved(word) ? Kind.KEYWORD : Kind.NAME, word, start);
  }

  private void skipBlanksAndNotes() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (Character.isWhitespace(c)
          || Character.isSpaceChar(c)
          || Character.isIdentifierIgnorable(c)) {
        at++;
      } else if (text.startsWith("//*", at) && text.indexOf("*/", at + 3) > 0) {
        at++;
        skipComment();
      } else if (text.startsWith("//", at)) {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
          at++;
        }
      } else {
        return;
      }
    }
  }

  private void skipComment() {
    int end = text.indexOf("*/", at + 2);
    if (end < 0) {
      throw ModelException.wrongInput(
          "truncated-file",
          source.span(at, 2),
          "The file ends inside this comment; it seems to be truncated.");
    }
    at = end + 2;
  }

  private static String prose(String comment) {
    return comment
        .lines()
        .map(line -> line.replace('\u00A0', ' ').strip().replaceFirst("^\\* ?", ""))
        .collect(Collectors.joining("\n"))
        .strip();
  }

  private Token quoted(Kind kind, char quote) {
    int start = at++;
    StringBuilder value = new StringBuilder();
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == quote && kind == Kind.NAME && value.isEmpty()) {
        throw ModelException.wrongInput("syntax", source.span(start, 2), "A name cannot be empty.");
      } else if (c == quote) {
        return token(kind, value.toString(), start);
      } else if (kind == Kind.NAME && (c == '\n' || c == '\r')) {
        throw ModelException.wrongInput(
            "syntax", source.span(start, 1), "This name's quote is not closed on its line.");
      } else if (c == '\\' && at < text.length()) {
        char escaped = text.charAt(at++);
        int known = "btnfr".indexOf(escaped);
        value.append(known < 0 ? escaped : "\b\t\n\f\r".charAt(known));
      } else {
        value.append(c);
      }
    }
    throw ModelException.wrongInput(
        "truncated-file",
        source.span(start, 1),
        "The file ends before this quote is closed; it seems to be truncated.");
  }

  private Token token(Kind kind, String value, int start) {
    String composed =
        kind == Kind.NAME || kind == Kind.COMMENT
            ? Normalizer.normalize(value, Normalizer.Form.NFC)
            : value;
    return new Token(kind, composed, source.span(start, kind == Kind.END ? 0 : at - start));
  }
}
