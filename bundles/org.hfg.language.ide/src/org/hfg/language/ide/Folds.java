package org.hfg.language.ide;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.SortedSet;
import java.util.TreeSet;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.eclipse.xtext.ide.editor.folding.FoldingRangeKind;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.hfg.core.source.SourceText;
import org.hfg.language.syntax.Scanner;
import org.hfg.language.syntax.TokenKind;

/**
 * Folds bodies, bracketed lists and comments, from the tokens of any text. No two folds start on
 * one line, and the line with a closing bracket is no part of its fold.
 */
final class Folds implements IFoldingRangeProvider {
  @Override
  public SortedSet<FoldingRange> getFoldingRanges(XtextResource resource, CancelIndicator cancel) {
    SourceText source = ((Document) resource).source();
    SortedSet<FoldingRange> folds = new TreeSet<>(Comparator.comparingInt(FoldingRange::getOffset));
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
        FoldingRange fold = fold(source, start, scanner.end(), kind.isComment());
        folds.remove(fold);
        folds.add(fold);
      }
    }
    return folds;
  }

  private static FoldingRange fold(SourceText source, int start, int end, boolean comment) {
    int from = source.startOf(source.lineAt(start));
    return comment
        ? new FoldingRange(from, end - from, FoldingRangeKind.COMMENT)
        : new FoldingRange(from, source.startOf(source.lineAt(end)) - 1 - from);
  }
}
