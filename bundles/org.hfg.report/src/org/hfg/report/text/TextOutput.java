package org.hfg.report.text;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Writes headed sections of aligned columns, for a terminal. */
final class TextOutput {
  /** A cell wider than this does not widen its column. */
  private static final int WIDEST_COLUMN = 44;

  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private final Writer out;

  TextOutput(Writer target) {
    out = new BufferedWriter(target, 1 << 16);
  }

  /** One line; a control character in a name would move the cursor, so it becomes a space. */
  void line(String text) throws IOException {
    out.write(CONTROL.matcher(text).replaceAll(" ").stripTrailing());
    out.write('\n');
  }

  /** A heading and its rows, or nothing if there are no rows. */
  <T> void section(String heading, List<T> items, Function<T, List<String>> cells)
      throws IOException {
    table(heading, items.stream().map(cells).toList(), false);
  }

  /** A heading and rows of numbers after a label, or nothing if there are no rows. */
  void numbers(String heading, List<List<String>> rows) throws IOException {
    table(heading, rows, true);
  }

  /** A heading and one sentence. */
  void note(String heading, String sentence) throws IOException {
    section(heading, List.of(sentence), List::of);
  }

  /** Flushes the target, which stays open. */
  void finish() throws IOException {
    out.flush();
  }

  private void table(String heading, List<List<String>> rows, boolean rightAligned)
      throws IOException {
    if (rows.isEmpty()) {
      return;
    }
    line("");
    line(heading);
    int[] widths = widths(rows);
    for (List<String> row : rows) {
      StringBuilder text = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(Math.max(0, widths[column] - width(cell)));
        if (widths[column] > 0 || !cell.isEmpty()) {
          text.append("  ").append(rightAligned && column > 0 ? padding + cell : cell + padding);
        }
      }
      line(text.toString());
    }
  }

  private static int[] widths(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        int width = width(row.get(column));
        widths[column] = Math.max(widths[column], width > WIDEST_COLUMN ? 0 : width);
      }
    }
    return widths;
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
