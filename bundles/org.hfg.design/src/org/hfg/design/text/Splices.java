package org.hfg.design.text;

import java.util.BitSet;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hfg.core.source.SourceText;

/** Deletions from a text and insertions into it, all placed by the offsets of that one text. */
final class Splices {
  private final SourceText source;
  private final BitSet deleted = new BitSet();
  private final BitSet deletedLines = new BitSet();
  private final SortedMap<Integer, String> inserted = new TreeMap<>();

  Splices(SourceText source) {
    this.source = source;
  }

  void insert(int offset, String text) {
    inserted.merge(offset, text, String::concat);
  }

  void delete(int from, int to) {
    deleted.set(from, to);
  }

  void replace(int from, int to, String text) {
    delete(from, to);
    insert(from, text);
  }

  /** Deletes whole lines, and any blank line that is then left with nothing to set apart. */
  void deleteLines(int from, int to) {
    delete(from, to);
    deletedLines.set(source.lineAt(from), source.lineAt(to - 1) + 1);
  }

  String result() {
    closeGaps();
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (Map.Entry<Integer, String> insertion : inserted.entrySet()) {
      copy(copied, insertion.getKey(), text);
      text.append(insertion.getValue());
      copied = insertion.getKey();
    }
    copy(copied, source.text().length(), text);
    return text.toString();
  }

  private void copy(int from, int to, StringBuilder text) {
    for (int i = from; i < to; i++) {
      if (!deleted.get(i)) {
        text.append(source.text().charAt(i));
      }
    }
  }

  private void closeGaps() {
    int lastLine = source.lineAt(source.text().length());
    for (int first = deletedLines.nextSetBit(0); first >= 0; ) {
      int after = deletedLines.nextClearBit(first);
      int above = deletedLines.previousClearBit(first);
      String before = above < 1 ? "" : source.line(above);
      String next = after > lastLine ? "" : source.line(after).strip();
      if (after < lastLine && next.isEmpty() && (before.isEmpty() || before.endsWith("{"))) {
        deleteLine(after);
        continue;
      } else if (above >= 1 && before.isEmpty() && (next.isEmpty() || next.startsWith("}"))) {
        deleteLine(above);
      }
      first = deletedLines.nextSetBit(after);
    }
  }

  private void deleteLine(int line) {
    deleteLines(source.startOf(line), source.startOf(line + 1));
  }
}
