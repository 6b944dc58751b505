package org.hfg.language.format;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.hfg.language.syntax.Characters;
import org.hfg.language.syntax.ParsedFile;
import org.hfg.language.syntax.Tokens;

/** Finds the bodies that stay on one line. */
final class InlineBodies {
  /** The most characters, spaces apart, of a one-line body that holds further bodies. */
  private static final int WIDEST = 100;

  private InlineBodies() {}

  /**
   * The offsets of the opening braces of the bodies that are written on one line, but for those of
   * systems and blocks, and long ones with bodies inside.
   */
  static BitSet of(ParsedFile file) {
    Tokens tokens = file.map().tokens();
    BitSet inline = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    int lastOpened = -1;
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.is(i, "{")) {
        open.push(i);
        lastOpened = i;
      } else if (tokens.is(i, "}")) {
        int opener = open.pop();
        boolean namespace =
            open.isEmpty() && (tokens.is(opener - 2, "system") || tokens.is(opener - 2, "block"));
        boolean oneLine =
            tokens.source().lineAt(tokens.start(opener)) == tokens.source().lineAt(tokens.start(i));
        inline.set(
            tokens.start(opener),
            oneLine && !namespace && (opener == lastOpened || width(tokens, opener, i) <= WIDEST));
      }
    }
    return inline;
  }

  private static long width(Tokens tokens, int first, int last) {
    String text = tokens.source().text().substring(tokens.start(first), tokens.end(last));
    return text.chars()
        .filter(c -> !Characters.isSpace(c))
        .map(c -> "≤≥→".indexOf(c) >= 0 ? 2 : 1)
        .sum();
  }
}
