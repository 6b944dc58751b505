package org.hfg.language.ide;

import java.util.ArrayList;
import java.util.List;
import org.hfg.core.source.SourceText;
import org.hfg.language.format.ModelFormatter;
import org.hfg.language.syntax.Scanner;
import org.hfg.language.syntax.TokenKind;

/** Formats by small edits, so that the caret, the markers and the folds of an editor stay put. */
public final class Formatting {
  private Formatting() {}

  /** The edits in the order of the text, or a {@link ModelException} if it has syntax errors. */
  public static List<Edit> edits(SourceText source) {
    String formatted = ModelFormatter.format(source);
    Scanner before = Scanner.detailed(source.text());
    Scanner after = Scanner.detailed(formatted);
    List<Edit> edits = new ArrayList<>();
    // Both texts have the same tokens and comments, so each is compared with the space before it.
    for (boolean more = true; more; ) {
      int oldStart = before.end();
      int newStart = after.end();
      more = advance(before) & advance(after);
      String was = source.text().substring(oldStart, before.end());
      String is = formatted.substring(newStart, after.end());
      if (!was.equals(is)) {
        int kept = before.text().equals(after.text()) ? before.text().length() : 0;
        edits.add(
            new Edit(
                source.span(oldStart, was.length() - kept), is.substring(0, is.length() - kept)));
      }
    }
    return edits;
  }

  private static boolean advance(Scanner scanner) {
    TokenKind kind = scanner.next();
    return (kind == TokenKind.SPACE ? scanner.next() : kind) != TokenKind.END;
  }
}
