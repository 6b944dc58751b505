package org.hfg.analysis.response;

/** Bounds the work of a solution. It counts operations and not time, so that results repeat. */
final class Budget {
  private static final double MULTIPLICATIONS = 1.5e9;

  private double left = MULTIPLICATIONS;

  /** Books about so many multiplications, and tells whether there was room for them. */
  boolean spend(double multiplications) {
    left -= multiplications;
    return left >= 0;
  }
}
