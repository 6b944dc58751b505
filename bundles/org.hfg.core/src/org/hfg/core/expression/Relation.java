package org.hfg.core.expression;

/** How the two sides of a constraint or a requirement compare. */
public enum Relation {
  AT_MOST("<="),
  EQUAL("="),
  AT_LEAST(">=");

  private final String symbol;

  Relation(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }
}
