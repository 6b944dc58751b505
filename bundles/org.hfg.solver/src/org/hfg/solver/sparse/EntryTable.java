package org.hfg.solver.sparse;

/**
 * The entries of a matrix that fills in, hashed by position so that a long row costs no more than a
 * short one.
 */
final class EntryTable {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private long[] keys;
  private double[] values;
  private int size;

  EntryTable(int expected) {
    keys = new long[Integer.highestOneBit(expected + 4) * 4];
    values = new double[keys.length];
  }

  /** The value at a position that holds an entry. */
  double get(int row, int column) {
    return values[slot(key(row, column))];
  }

  /**
   * Adds to the value at a position.
   *
   * @param cancellation the share of the addend below which the sum counts as zero
   * @return whether the position held no entry before
   */
  boolean add(int row, int column, double addend, double cancellation) {
    long key = key(row, column);
    int slot = slot(key);
    double sum = values[slot] + addend;
    values[slot] = Math.abs(sum) <= cancellation * Math.abs(addend) ? 0 : sum;
    if (keys[slot] == key) {
      return false;
    }
    keys[slot] = key;
    if (++size > keys.length / 4 * 3) {
      grow();
    }
    return true;
  }

  private static long key(int row, int column) {
    return (long) (row + 1) << Integer.SIZE | column;
  }

  private int slot(long key) {
    int mask = keys.length - 1;
    int slot = (int) (key * GOLDEN_RATIO >>> Long.numberOfLeadingZeros(mask));
    while (keys[slot] != 0 && keys[slot] != key) {
      slot = slot + 1 & mask;
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    double[] oldValues = values;
    keys = new long[2 * oldKeys.length];
    values = new double[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldKeys[old] != 0) {
        int slot = slot(oldKeys[old]);
        keys[slot] = oldKeys[old];
        values[slot] = oldValues[old];
      }
    }
  }
}
