package org.hfg.exchange.sysml.tree;

/** What another element is to the one that refers to it. */
public enum Role {
  REDEFINED,
  /** The element that a reference, an end, an alias or a {@code perform} stands for. */
  REFERENCED,
  GENERAL,
  TYPE,
  /** What a flow conveys. */
  PAYLOAD,
  IMPORT,
  /** A package whose members are imported. */
  IMPORT_MEMBERS,
  /** A package whose members are imported at every depth. */
  IMPORT_ALL
}
