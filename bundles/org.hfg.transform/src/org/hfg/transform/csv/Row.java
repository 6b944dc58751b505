package org.hfg.transform.csv;

import java.util.List;
import java.util.regex.Pattern;

/** A row of a CSV file that is not empty, with its number as a spreadsheet would show it. */
record Row(int line, List<String> cells) {
  private static final Pattern EDGES =
      Pattern.compile(
          "^[\\s\\h\\u200B\\uFEFF]+|(?<![\\s\\h\\u200B\\uFEFF])[\\s\\h\\u200B\\uFEFF]+$");

  /** A cell without the spaces around it; empty if the row is too short to have it. */
  String cell(int column) {
    String cell = column < cells.size() ? cells.get(column) : "";
    boolean isTrim =
        cell.isEmpty() || isVisible(cell.charAt(0)) && isVisible(cell.charAt(cell.length() - 1));
    return isTrim ? cell : EDGES.matcher(cell).replaceAll("");
  }

  private static boolean isVisible(char c) {
    return c > ' ' && c < 0x7F;
  }

  /** The number of cells up to the last that holds anything. */
  int width() {
    int width = cells.size();
    while (width > 0 && cell(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
