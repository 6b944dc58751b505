package org.hfg.language.syntax;

import java.util.Optional;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Limits;

/** Finds where a text nests more deeply than a recursive parser or evaluator can safely follow. */
public final class Nesting {
  private Nesting() {}

  /** The first token past the limit. Brackets, leading signs and powers each count as a level. */
  public static Optional<Diagnostic> check(Tokens tokens) {
    int[] floors = new int[Limits.NESTING + 2];
    int brackets = 0;
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      switch (tokens.spelling(i)) {
        case "(" -> floors[++brackets] = ++depth;
        case ")" -> depth = brackets == 0 ? 0 : floors[brackets--] - 1;
        case "^" -> depth++;
        case "+", "-" -> depth = isLeading(tokens, i) ? depth + 1 : floors[brackets];
        case "*", "/", "," -> depth = floors[brackets];
        case ";", "{", "}" -> {
          brackets = 0;
          depth = 0;
        }
        default -> {}
      }
      if (depth > Limits.NESTING) {
        return Optional.of(
            Diagnostic.error(
                "too-deep",
                tokens.span(i),
                "This value is nested more deeply than the limit of "
                    + Limits.NESTING
                    + " levels; name its parts as parameters."));
      }
    }
    return Optional.empty();
  }

  private static boolean isLeading(Tokens tokens, int sign) {
    return sign > 0 && tokens.kind(sign - 1) == TokenKind.SYMBOL && !tokens.is(sign - 1, ")");
  }
}
