package org.hfg.exchange.sysml.tree;

/** What may be said of an element besides its kind. */
public enum Flag {
  DEFINITION,
  ABSTRACT,
  /** Its owner only refers to it, and is not composed of it. */
  REFERENCE,
  IN,
  OUT,
  CONJUGATED,
  /** An end of a link. */
  END,
  /** It lies in a file or a standard library that is not read, so only its name is known. */
  EXTERNAL,
  /** It belongs to our own library. */
  LIBRARY
}
