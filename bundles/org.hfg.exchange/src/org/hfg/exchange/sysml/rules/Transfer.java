package org.hfg.exchange.sysml.rules;

import org.hfg.exchange.sysml.tree.Node;

/** An operand that passes from one leaf port, parameter or part to another, by way of a link. */
public record Transfer(Instance link, Node operand, Instance source, Instance target) {
  Transfer reversed() {
    return new Transfer(link, operand, target, source);
  }
}
