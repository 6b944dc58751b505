package org.hfg.solver.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The rows, or the columns, of a matrix under elimination, queued by their number of entries. */
final class Lines {
  static final int NONE = -1;

  /** Which lines have been eliminated. */
  final boolean[] done;

  private final IntList[] crossings;
  private final int[] counts;
  private final int[] next;
  private final int[] previous;
  private final int size;

  /** Each queue is a ring through a head of its own, which is numbered after the lines. */
  Lines(int size, int longest) {
    this.size = size;
    done = new boolean[size];
    crossings = new IntList[size];
    counts = new int[size];
    Arrays.setAll(crossings, line -> new IntList());
    next = IntStream.rangeClosed(0, size + longest).toArray();
    previous = next.clone();
  }

  int count(int line) {
    return counts[line];
  }

  /** The lines of the other direction that cross a line at an entry, less those that are done. */
  IntList crossings(int line, Lines others) {
    if (crossings[line].size() != counts[line]) {
      crossings[line].dropMarked(others.done);
    }
    return crossings[line];
  }

  void addCrossing(int line, int other) {
    crossings[line].add(other);
    counts[line]++;
  }

  void loseCrossing(int line) {
    counts[line]--;
  }

  /** The first line that waits with the given count, or {@link #NONE}. */
  int first(int count) {
    return size + count < next.length ? after(size + count) : NONE;
  }

  int after(int line) {
    return next[line] < size ? next[line] : NONE;
  }

  /** Puts a line at the end of the queue for its count. */
  void enqueue(int line) {
    dequeue(line);
    int head = size + counts[line];
    previous[line] = previous[head];
    next[line] = head;
    next[previous[head]] = line;
    previous[head] = line;
  }

  void dequeue(int line) {
    next[previous[line]] = next[line];
    previous[next[line]] = previous[line];
    next[line] = line;
    previous[line] = line;
  }
}
