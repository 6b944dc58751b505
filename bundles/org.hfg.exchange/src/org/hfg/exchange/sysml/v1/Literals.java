package org.hfg.exchange.sysml.v1;

import java.util.List;
import java.util.Optional;
import org.hfg.exchange.sysml.syntax.Parser;
import org.hfg.exchange.sysml.syntax.Token;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.xml.XmlElement;

/** Reads the values and multiplicities of UML as the tokens that SysML v2 would have for them. */
final class Literals {
  private Literals() {}

  /** A number or a string, which may hold a whole expression with its unit. */
  static List<Token> tokens(XmlElement literal) {
    return Parser.tokens(text(literal), literal.span());
  }

  private static String text(XmlElement literal) {
    String text = Xmi.text(literal, "value") + Xmi.text(literal, "body");
    return !text.isEmpty()
        ? text
        : switch (Xmi.metaclass(literal)) {
          case "LiteralInteger", "LiteralReal", "LiteralUnlimitedNatural" -> "0";
          case "LiteralBoolean" -> "false";
          default -> "";
        };
  }

  /**
   * Gives a node the multiplicity of its element. Cameo writes {@code n} as an upper bound alone.
   */
  static void bound(Node node, XmlElement element) {
    Optional<String> lower =
        element.children("lowerValue").stream().findFirst().map(Literals::text);
    Optional<String> upper =
        element.children("upperValue").stream()
            .findFirst()
            .map(Literals::text)
            .map(text -> text.equals("-1") ? "*" : text);
    if (lower.isPresent() || upper.isPresent()) {
      String least = lower.or(() -> upper).orElseThrow();
      String most = upper.orElse(least.equals("0") ? "1" : least);
      node.setMultiplicity(Parser.tokens(least + " .. " + most, element.span()));
    }
  }
}
