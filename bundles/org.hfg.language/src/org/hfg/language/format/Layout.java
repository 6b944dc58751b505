package org.hfg.language.format;

import java.util.BitSet;
import java.util.List;
import org.hfg.language.syntax.Characters;
import org.hfg.language.syntax.Comments;
import org.hfg.language.syntax.ParsedFile;
import org.hfg.language.syntax.Scanner;
import org.hfg.language.syntax.TokenKind;

/** Writes the tokens and comments of a file without syntax errors, in one pass. */
final class Layout {
  private static final String INDENT = "    ";

  private final Scanner scanner;
  private final Spacing spacing;
  private final BitSet inlineOpeners;
  private final String lineEnd;
  private final StringBuilder out = new StringBuilder();
  private Piece previous;
  private int depth;
  private int inlineDepth;
  private boolean insideDeclaration;
  private boolean lineOwed;

  Layout(ParsedFile file) {
    this.scanner = Scanner.detailed(file.source().text());
    this.spacing = new Spacing(file);
    this.inlineOpeners = InlineBodies.of(file);
    this.lineEnd = Characters.lineEnd(file.source().text());
  }

  String text() {
    for (Piece piece = Piece.next(scanner);
        piece.kind() != TokenKind.END;
        piece = Piece.next(scanner)) {
      if (piece.kind().isComment()) {
        comment(piece);
      } else {
        token(piece);
      }
      previous = piece;
    }
    return previous == null ? "" : out.append(lineEnd).toString();
  }

  private void comment(Piece comment) {
    boolean documentsNext =
        lineOwed
            && comment.kind() == TokenKind.BLOCK_COMMENT
            && Comments.isDocumentation(comment.text());
    if (previous == null || comment.breaks() > 0 || documentsNext) {
      newLine(comment);
    } else if (comment.kind() == TokenKind.LINE_COMMENT) {
      // Comments at the ends of lines are often aligned by hand.
      out.append(" ".repeat(Math.max(1, comment.gap().length())));
    } else {
      out.append(' ');
    }
    List<String> lines = comment.text().lines().toList();
    boolean starred = lines.stream().skip(1).allMatch(line -> line.stripLeading().startsWith("*"));
    out.append(lines.get(0));
    for (String line : lines.subList(1, lines.size())) {
      out.append(lineEnd).append(starred ? indent(comment) + " " + line.strip() : line);
    }
  }

  private void token(Piece token) {
    boolean spaced = spacing.advance(token);
    boolean closesLines = token.is("}") && inlineDepth == 0;
    depth -= closesLines ? 1 : 0;
    if (previous == null || lineOwed || closesLines || keepsBreak(token)) {
      newLine(token);
    } else if (spaced || previous.kind().isComment() && !token.is(";") && !token.is(",")) {
      out.append(' ');
    }
    out.append(token.text());
    trackBodies(token);
  }

  private boolean keepsBreak(Piece token) {
    boolean joins = token.is("{") || token.is(";") || token.is(",");
    return token.breaks() > 0 && (previous.kind().isComment() || !joins);
  }

  private void trackBodies(Piece token) {
    if (token.is("{") && (inlineDepth > 0 || inlineOpeners.get(token.offset()))) {
      inlineDepth++;
    } else if (token.is("{")) {
      depth++;
    } else if (token.is("}") && inlineDepth > 0) {
      inlineDepth--;
    }
    insideDeclaration = !token.is("{") && !token.is("}") && !token.is(";");
    lineOwed = !insideDeclaration && inlineDepth == 0;
  }

  private void newLine(Piece piece) {
    if (previous != null) {
      boolean blank =
          piece.breaks() > 1 && !insideDeclaration && !previous.is("{") && !piece.is("}");
      out.append(blank ? lineEnd + lineEnd : lineEnd);
    }
    out.append(indent(piece));
    lineOwed = false;
  }

  private String indent(Piece piece) {
    return INDENT.repeat(insideDeclaration && !piece.is(")") && !piece.is("{") ? depth + 1 : depth);
  }
}
