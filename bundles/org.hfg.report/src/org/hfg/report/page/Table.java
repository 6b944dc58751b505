package org.hfg.report.page;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hfg.core.source.Words;

/**
 * Rows of cells under headings.
 *
 * @param remark what it says under its last row, or empty
 */
public record Table(List<Cell> headings, List<List<Cell>> rows, String remark) implements Content {
  /** The most rows that a reader is shown of a list. */
  public static final int MOST_ROWS = 200;

  /** A row for each of the first items, with a remark if there are more. */
  public static <T> Table of(List<String> headings, List<T> items, Function<T, List<Cell>> row) {
    Table table = whole(headings, items.stream().limit(MOST_ROWS).map(row).toList());
    return items.size() <= MOST_ROWS
        ? table
        : table.withRemark(
            "The first " + MOST_ROWS + " of " + Words.count(items.size(), "row") + ".");
  }

  /** All the rows, without the columns in which none has anything. */
  public static Table whole(List<String> headings, List<List<Cell>> rows) {
    int[] kept =
        IntStream.range(0, headings.size())
            .filter(
                column ->
                    rows.stream()
                        .map(cells -> cells.get(column))
                        .anyMatch(cell -> !cell.text().isEmpty() || !cell.bar().isEmpty()))
            .toArray();
    List<Cell> heads =
        Arrays.stream(kept)
            .mapToObj(
                column ->
                    isNumeric(rows, column)
                        ? Cell.number(headings.get(column))
                        : Cell.text(headings.get(column)))
            .toList();
    return new Table(
        heads,
        rows.stream().map(cells -> Arrays.stream(kept).mapToObj(cells::get).toList()).toList(),
        "");
  }

  public Table withRemark(String text) {
    return new Table(headings, rows, text);
  }

  private static boolean isNumeric(List<List<Cell>> rows, int column) {
    return rows.stream().anyMatch(cells -> cells.get(column).style().startsWith("number"));
  }
}
