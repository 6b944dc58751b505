package org.hfg.core.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The decoded text of one input file, which can say on which line an offset lies. */
public final class SourceText {
  private final Path path;
  private final String text;
  private final int[] lineStarts;

  /** Takes the path as the user gave it, because messages repeat it. */
  public SourceText(Path path, String text) {
    this.path = path;
    this.text = text;
    this.lineStarts = lineStarts(text);
  }

  private static int[] lineStarts(String text) {
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\r' && !text.startsWith("\n", i + 1)) {
        starts.add(i + 1);
      }
    }
    return starts.build().toArray();
  }

  public Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  /** The line, counted from one, that holds the offset. */
  public int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The offset at which a line, counted from one, starts; the nearest line's if there is none. */
  public int startOf(int line) {
    return lineStarts[Math.max(1, Math.min(line, lineStarts.length)) - 1];
  }

  /** The text of a line, counted from one, without its line end. */
  public String line(int line) {
    int end = line < lineStarts.length ? lineStarts[line] : text.length();
    return text.substring(startOf(line), end).stripTrailing();
  }

  /** A stretch of this text, cut to fit it. */
  public Span span(int offset, int length) {
    int start = Math.max(0, Math.min(offset, text.length()));
    return new Span(this, start, Math.max(0, Math.min(length, text.length() - start)));
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
