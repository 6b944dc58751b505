package org.hfg.solver.sparse;

import java.util.Arrays;

/** A growing list of unboxed integers. */
final class IntList {
  private int[] items = new int[4];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return items[index];
  }

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  /** Drops the items at which the given table is true, and keeps the order of the rest. */
  void dropMarked(boolean[] marked) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (!marked[items[i]]) {
        items[kept++] = items[i];
      }
    }
    size = kept;
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
