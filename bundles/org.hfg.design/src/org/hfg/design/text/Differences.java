package org.hfg.design.text;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.compare.rangedifferencer.IRangeComparator;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;

/** Compares two lists of lines or of tokens by their longest common subsequence. */
final class Differences {
  /**
   * Says that the old items from {@code start} up to {@code end} gave way to the new ones of a
   * range.
   */
  record Change(int start, int end, int newStart, int newEnd) {}

  /** A list as Eclipse's implementation of Myers's algorithm reads it. */
  private record Items(List<String> items) implements IRangeComparator {
    @Override
    public int getRangeCount() {
      return items.size();
    }

    @Override
    public boolean rangesEqual(int index, IRangeComparator other, int otherIndex) {
      return items.get(index).equals(((Items) other).items.get(otherIndex));
    }

    @Override
    public boolean skipRangeComparison(int length, int maxLength, IRangeComparator other) {
      return false;
    }
  }

  private Differences() {}

  /** The changes in order; no two of them touch. */
  static List<Change> between(List<String> old, List<String> changed) {
    return Stream.of(RangeDifferencer.findDifferences(new Items(old), new Items(changed)))
        .map(
            each ->
                new Change(each.leftStart(), each.leftEnd(), each.rightStart(), each.rightEnd()))
        .toList();
  }
}
