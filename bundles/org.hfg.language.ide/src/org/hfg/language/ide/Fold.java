package org.hfg.language.ide;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hfg.core.source.SourceText;
import org.hfg.language.syntax.Scanner;
import org.hfg.language.syntax.TokenKind;

/**
 * Lines that an editor can fold away: a body, a bracketed list or a comment. Lines count from one.
 */
public record Fold(int firstLine, int lastLine, boolean comment) {
  /** The folds of any text, by their first lines, of which no two are the same. */
  public static List<Fold> in(SourceText source) {
    Map<Integer, Fold> folds = new TreeMap<>();
    Deque<Integer> braces = new ArrayDeque<>();
    Deque<Integer> brackets = new ArrayDeque<>();
    Scanner scanner = Scanner.detailed(source.text());
    for (TokenKind kind = scanner.next(); kind != TokenKind.END; kind = scanner.next()) {
      Integer start = kind == TokenKind.BLOCK_COMMENT ? Integer.valueOf(scanner.start()) : null;
      switch (kind == TokenKind.SYMBOL ? scanner.symbol() : "") {
        case "{" -> braces.push(scanner.start());
        case "(" -> brackets.push(scanner.start());
        case "}" -> start = braces.poll();
        case ")" -> start = brackets.poll();
        case ";" -> brackets.clear();
        default -> {}
      }
      if (start != null && source.lineAt(start) < source.lineAt(scanner.end())) {
        folds.put(
            source.lineAt(start),
            new Fold(source.lineAt(start), source.lineAt(scanner.end()), kind.isComment()));
      }
    }
    return List.copyOf(folds.values());
  }
}
