package org.hfg.exchange.sysml.tree;

/** What an element of either version of SysML is, as far as the import cares. */
public enum Kind {
  PACKAGE,
  PART,
  ITEM,
  PORT,
  ACTION,
  VALUE,
  /** A usage without a keyword, which has the kind of what it redefines. */
  FEATURE,
  FLOW,
  CONNECTION,
  BINDING,
  ALLOCATION,
  ANALYSIS,
  CONSTRAINT,
  ALIAS,
  /** Anything that is passed over. */
  OTHER;

  /** Whether it has ends. */
  public boolean isLink() {
    return this == FLOW || this == CONNECTION || this == BINDING || this == ALLOCATION;
  }
}
