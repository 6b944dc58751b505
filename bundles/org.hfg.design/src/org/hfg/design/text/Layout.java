package org.hfg.design.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.language.syntax.Comments;
import org.hfg.language.syntax.Scanner;
import org.hfg.language.syntax.TokenKind;
import org.hfg.language.syntax.Tokens;

/** The habits of one file's text, and what lies between its tokens: spaces, lines and comments. */
final class Layout {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\n|\r");
  private static final String USUAL_INDENT = "    ";

  private final Tokens tokens;
  private final SourceText source;

  Layout(Tokens tokens) {
    this.tokens = tokens;
    this.source = tokens.source();
  }

  String lineEnd() {
    Matcher first = LINE_END.matcher(source.text());
    return first.find() ? first.group() : "\n";
  }

  /** One level of indentation, as the first indented statement of the file has it. */
  String step() {
    for (int i = 1; i < tokens.size(); i++) {
      if (tokens.is(i - 1, "{") && tokens.startsLine(i) && !indent(i).isEmpty()) {
        return indent(i);
      }
    }
    return USUAL_INDENT;
  }

  /** The spaces with which the line of a token begins. */
  String indent(int token) {
    int start = lineStart(tokens.start(token));
    int end = start;
    while (end < tokens.start(token) && isIndent(source.text().charAt(end))) {
      end++;
    }
    return source.text().substring(start, end);
  }

  private static boolean isIndent(char c) {
    return c == '\t' || Character.isSpaceChar(c);
  }

  int lineStart(int offset) {
    return source.startOf(source.lineAt(offset));
  }

  boolean isBlank(int from, int to) {
    return source
        .text()
        .substring(from, to)
        .chars()
        .allMatch(c -> Character.isWhitespace(c) || Character.isSpaceChar(c));
  }

  /** Where the text between a token and the one before it begins. */
  int gapStart(int token) {
    return token == 0 ? 0 : tokens.end(token - 1);
  }

  /** The comments between a token and the one before it. */
  List<Span> commentsBefore(int token) {
    int start = gapStart(token);
    List<Span> comments = new ArrayList<>();
    Scanner scanner = Scanner.compact(source.text().substring(start, tokens.start(token)));
    for (TokenKind kind = scanner.next(); kind != TokenKind.END; kind = scanner.next()) {
      if (kind.isComment()) {
        comments.add(source.span(start + scanner.start(), scanner.end() - scanner.start()));
      }
    }
    return comments;
  }

  /** The comment that documents what starts at a token. */
  Optional<Span> documentation(int token) {
    return commentsBefore(token).stream()
        .filter(comment -> Comments.isDocumentation(comment.text()))
        .reduce((earlier, later) -> later);
  }

  /** The start of the line after a token and its comments, unless more follows it on its own. */
  OptionalInt nextLine(int token) {
    int start = tokens.end(token);
    Scanner scanner = Scanner.compact(source.text().substring(start, tokens.start(token + 1)));
    for (TokenKind kind = scanner.next(); kind != TokenKind.END; kind = scanner.next()) {
      Matcher end = LINE_END.matcher(scanner.text());
      if (kind == TokenKind.SPACE && end.find()) {
        return OptionalInt.of(start + scanner.start() + end.end());
      } else if (Comments.isDocumentation(scanner.text())) {
        return OptionalInt.empty();
      }
    }
    return token + 2 == tokens.size()
        ? OptionalInt.of(source.text().length())
        : OptionalInt.empty();
  }

  /** Where a statement begins, with its documentation and the comments that touch it from above. */
  int startWithComments(int token) {
    int start = documentation(token).map(Span::offset).orElse(tokens.start(token));
    List<Span> comments = commentsBefore(token);
    for (int i = comments.size() - 1; i >= 0; i--) {
      Span comment = comments.get(i);
      if (comment.offset() < start
          && source.lineAt(start) - source.lineAt(comment.offset() + comment.length()) <= 1) {
        start = comment.offset();
      }
    }
    return start;
  }
}
