package org.hfg.core.source;

import java.nio.file.Path;

/** A stretch of an input file: the trace from a symbol of the engine back to its source. */
public record Span(SourceText source, int offset, int length) {
  /** Stands for a file as a whole, where there is no line to point at. */
  public static Span ofFile(Path path) {
    return new Span(new SourceText(path, ""), 0, 0);
  }

  public boolean isWholeFile() {
    return source.text().isEmpty();
  }

  /** The line on which the span starts, counted from one. */
  public int line() {
    return source.lineAt(offset);
  }

  /** The column at which the span starts, counted from one. */
  public int column() {
    return offset - source.startOf(line()) + 1;
  }

  public String text() {
    return source.text().substring(offset, offset + length);
  }

  /** The place as {@code path:line:column}. */
  @Override
  public String toString() {
    return isWholeFile() ? source.toString() : source + ":" + line() + ":" + column();
  }
}
