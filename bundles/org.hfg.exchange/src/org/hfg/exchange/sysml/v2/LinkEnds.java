package org.hfg.exchange.sysml.v2;

import java.util.Optional;
import org.hfg.exchange.sysml.syntax.Cursor;
import org.hfg.exchange.sysml.syntax.Reference;
import org.hfg.exchange.sysml.syntax.Token;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.sysml.tree.Role;
import org.hfg.exchange.sysml.tree.Target;

/** Reads what follows the declaration of a flow, a connection, a binding or an allocation. */
final class LinkEnds {
  private LinkEnds() {}

  static void read(Node link, Cursor rest) {
    if (rest.take("of")) {
      readPayload(link, rest);
    }
    rest.take("from", "connect", "allocate", "bind");
    boolean listed = rest.take("(");
    while (readEnd(link, rest)) {
      if (!rest.take("to", "=", ",")) {
        break;
      }
    }
    if (listed) {
      rest.take(")");
    }
  }

  private static void readPayload(Node link, Cursor rest) {
    Cursor payload = new Cursor(rest.until("from"), link.span());
    Token first = payload.peek();
    payload.bracketed();
    if (first.isName() && payload.peek(1).is(":", ":>", ":>>")) {
      link.add(Kind.VALUE, "payload", payload.next().text(), first.span());
    }
    payload.take(":", ":>", ":>>");
    TextReader.refer(link, Role.PAYLOAD, payload.references());
  }

  private static boolean readEnd(Node link, Cursor rest) {
    rest.bracketed();
    String name = "";
    if (rest.peek(1).is("::>", "references")) {
      name = rest.next().text();
      rest.next();
    }
    Optional<Reference> end = rest.reference();
    if (end.isPresent()) {
      link.addEnd(name, new Target.Named(end.get()));
      rest.bracketed();
    }
    return end.isPresent();
  }
}
