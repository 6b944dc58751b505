package org.hfg.exchange.sysml.rules;

import java.util.List;
import org.hfg.exchange.sysml.syntax.Cursor;
import org.hfg.exchange.sysml.syntax.Token;
import org.hfg.exchange.sysml.tree.Names;
import org.hfg.exchange.sysml.tree.Node;

/**
 * How many there are of a usage.
 *
 * @param least the lower bound, or zero if it is not known
 * @param fixed whether that is also the upper bound
 */
public record Multiplicity(double least, boolean fixed) {
  /** That of a usage or of what it redefines; exactly one if none is written. */
  public static Multiplicity of(Node usage, Names names) {
    for (Node node : names.inheritance().redefinitions(usage)) {
      if (!node.multiplicity().isEmpty()) {
        Cursor bounds = new Cursor(node.multiplicity(), node.span());
        double lower = bound(bounds.until(".."), node, names);
        double upper = bounds.take("..") ? bound(bounds.until(), node, names) : lower;
        return new Multiplicity(Double.isNaN(lower) ? 0 : lower, lower == upper);
      }
    }
    return new Multiplicity(1, true);
  }

  /** A whole number, written out or as an attribute's value; NaN for anything else. */
  private static double bound(List<Token> written, Node user, Names names) {
    List<Token> tokens = written;
    Cursor cursor = new Cursor(written, user.span());
    List<Node> path = cursor.reference().map(name -> names.path(user, name)).orElse(List.of());
    if (!path.isEmpty() && cursor.atEnd()) {
      tokens = path.get(path.size() - 1).value();
    }
    boolean whole =
        tokens.size() == 1
            && tokens.get(0).kind() == Token.Kind.NUMBER
            && !tokens.get(0).text().contains(".");
    return whole ? Math.floor(Double.parseDouble(tokens.get(0).text())) : Double.NaN;
  }
}
