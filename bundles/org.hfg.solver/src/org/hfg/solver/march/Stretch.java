package org.hfg.solver.march;

/**
 * The time between two breaks, and a place in it. Strides are the stretch's length over a power of
 * two, so that they end exactly on the next break and few matrices are factored.
 */
final class Stretch {
  private static final int DEEPEST = 60;
  private static final long TICKS = 1L << DEEPEST;

  /** Lengths that differ only in these last bits share their factors. */
  private static final long ROUNDING_BITS = 1L << 12;

  private final double start;
  private final double end;
  private final double roundedLength;
  private long position;
  private int level;

  /** Starts with the longest stride that is no longer than the given one. */
  Stretch(double start, double end, double firstStride) {
    this.start = start;
    this.end = end;
    roundedLength =
        Double.longBitsToDouble(
            Double.doubleToLongBits(end - start) + ROUNDING_BITS / 2 & -ROUNDING_BITS);
    while (level < DEEPEST - 4 && stride() > firstStride) {
      level++;
    }
  }

  double stride() {
    return Math.scalb(roundedLength, -level);
  }

  boolean isDone() {
    return position == TICKS;
  }

  boolean isLastStride() {
    return position + (TICKS >> level) == TICKS;
  }

  /** The time at a share of the present stride. */
  double time(double share) {
    return share == 1 && isLastStride()
        ? end
        : Math.min(end, start + (end - start) * ((position + share * (TICKS >> level)) / TICKS));
  }

  /** The share of the present stride at which a time lies. */
  double share(double time) {
    return Math.scalb((time - start) / (end - start) - (double) position / TICKS, level);
  }

  boolean canShorten() {
    return level < DEEPEST;
  }

  void shorten(int halvings) {
    level = Math.min(DEEPEST, level + halvings);
  }

  /**
   * Passes the present stride, and doubles the next one if that is wanted and keeps to the grid.
   */
  void advance(boolean lengthen) {
    position += TICKS >> level;
    if (lengthen && level > 0 && position % (TICKS >> level - 1) == 0) {
      level--;
    }
  }
}
