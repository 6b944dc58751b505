package org.hfg.design.text;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hfg.core.source.Span;
import org.hfg.language.syntax.Tokens;

/** Takes statements and items of lists out of a text, with the comments that are theirs alone. */
final class Erasure {
  private final Tokens tokens;
  private final Layout layout;
  private final Splices splices;

  Erasure(Tokens tokens, Splices splices) {
    this.tokens = tokens;
    this.layout = new Layout(tokens);
    this.splices = splices;
  }

  /** Its documentation and a comment at the end of its line go with a statement; no other does. */
  void statement(Statement statement) {
    documentation(statement.first());
    OptionalInt nextLine = layout.nextLine(statement.last());
    int start =
        layout
            .documentation(statement.first())
            .filter(
                comment -> layout.isBlank(comment.offset() + comment.length(), statement.start()))
            .map(Span::offset)
            .orElse(statement.start());
    if (nextLine.isPresent() && beginsLine(start)) {
      splices.deleteLines(layout.lineStart(start), nextLine.getAsInt());
    } else {
      withSpace(start, statement.end());
    }
  }

  void documentation(int token) {
    layout
        .documentation(token)
        .ifPresent(
            comment -> {
              int end = comment.offset() + comment.length();
              int nextLine = tokens.source().startOf(tokens.source().lineAt(end) + 1);
              if (beginsLine(comment.offset()) && nextLine > end && layout.isBlank(end, nextLine)) {
                splices.deleteLines(layout.lineStart(comment.offset()), nextLine);
              } else {
                withSpace(comment.offset(), end);
              }
            });
  }

  /** Whether a semicolon in place of a body would take a comment away. */
  boolean hasComments(Statement owner) {
    return IntStream.rangeClosed(owner.headEnd(), owner.last())
        .anyMatch(token -> !layout.commentsBefore(token).isEmpty());
  }

  /** Takes one item out of a list, with the sign that follows it or the one that precedes it. */
  void item(Span item, boolean signFollows) {
    int first = tokens.indexAt(item.offset() + 1);
    int last = tokens.indexAt(item.offset() + item.length());
    splices.delete(item.offset(), item.offset() + item.length());
    int sign = signFollows ? last + 1 : first - 1;
    splices.delete(tokens.start(sign), tokens.end(sign));
    boolean commented =
        !layout.commentsBefore(sign).isEmpty() || !layout.commentsBefore(sign + 1).isEmpty();
    if (!commented) {
      splices.delete(tokens.end(sign - 1), tokens.start(sign + 1));
    }
  }

  private boolean beginsLine(int offset) {
    return layout.isBlank(layout.lineStart(offset), offset);
  }

  /** Deletes a stretch of a line with the spaces on one side of it, but never the indentation. */
  void withSpace(int start, int end) {
    String text = tokens.source().text();
    int from = start;
    int to = end;
    if (beginsLine(start)) {
      while (text.startsWith(" ", to)) {
        to++;
      }
    } else {
      while (text.startsWith(" ", from - 1)) {
        from--;
      }
    }
    splices.delete(from, to);
  }
}
