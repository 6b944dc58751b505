package org.hfg.core.expression;

/** The ways in which a requirement draws one number from a column. */
public enum Measure {
  MIN,
  MAX,
  MEAN,
  INTEGRAL,
  FINAL,
  AT
}
