package org.hfg.exchange.sysml.rules;

import org.hfg.exchange.sysml.tree.Node;

/** An operand that a port or a parameter lets in or out. With neither, it has no direction. */
record Offer(Node operand, boolean in, boolean out) {
  Offer reversed() {
    return new Offer(operand, out, in);
  }

  boolean isDirected() {
    return in != out;
  }

  boolean mayEnter() {
    return in || !out;
  }

  boolean mayLeave() {
    return out || !in;
  }
}
