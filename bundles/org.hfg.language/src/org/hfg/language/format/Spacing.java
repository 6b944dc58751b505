package org.hfg.language.format;

import java.util.BitSet;
import org.hfg.language.syntax.Mention;
import org.hfg.language.syntax.ParsedFile;
import org.hfg.language.syntax.TokenKind;
import org.hfg.model.Call;
import org.hfg.model.NumberSeries;

/** Decides which neighbours on a line have a space between them. */
final class Spacing {
  private final BitSet functions = new BitSet();
  private final BitSet names = new BitSet();
  private Piece previous;
  private boolean leadingSign;

  Spacing(ParsedFile file) {
    for (Mention mention : file.map().mentions()) {
      names.set(mention.span().offset());
      if (mention.owner() instanceof Call || mention.owner() instanceof NumberSeries) {
        functions.set(mention.span().offset());
      }
    }
  }

  /** Moves on to a token, and says whether a space parts it from the token before. */
  boolean advance(Piece token) {
    boolean spaced =
        previous != null
            && !leadingSign
            && !clingsToNext()
            && !clingsToPrevious(token)
            && !(token.is("(") && functions.get(previous.offset()));
    leadingSign = (token.is("-") || token.is("+")) && !endsOperand();
    previous = token;
    return spaced;
  }

  private boolean clingsToNext() {
    return previous.is("(") || previous.is(".") || previous.is("^");
  }

  private boolean clingsToPrevious(Piece token) {
    // A process with no outputs reads "Power -> ;".
    return token.is(";") && !previous.is("->")
        || token.is(",")
        || token.is(")")
        || token.is(".")
        || token.is("^");
  }

  private boolean endsOperand() {
    return previous.kind() == TokenKind.WORD
        ? names.get(previous.offset())
        : previous.kind() != TokenKind.SYMBOL || previous.is(")");
  }
}
