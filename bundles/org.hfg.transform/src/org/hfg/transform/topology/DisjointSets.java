package org.hfg.transform.topology;

import java.util.stream.IntStream;

/**
 * Sets of numbers that can be joined: union-find with path halving (Tarjan and van Leeuwen, 1984).
 */
public final class DisjointSets {
  private final int[] parents;

  public DisjointSets(int size) {
    parents = IntStream.range(0, size).toArray();
  }

  /** The least member of an element's set. */
  public int find(int element) {
    int at = element;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Joins two sets, and says whether they were apart. */
  public boolean join(int first, int second) {
    int a = find(first);
    int b = find(second);
    parents[Math.max(a, b)] = Math.min(a, b);
    return a != b;
  }
}
