package org.hfg.report.page;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hfg.core.source.Words;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.report.plot.SparsityPattern;

/** A matrix with a name on each row and column, in which a zero is left blank. */
public record Matrix(String title, List<String> columns, List<Line> lines, boolean upright)
    implements Content {
  private static final int MOST_LABELLED = 100;
  private static final int MOST_LEVEL_CHARACTERS = 48;

  /** One row. */
  public record Line(String name, List<Entry> entries) {}

  /** One entry, with the class that colours it by its sign. */
  public record Entry(String text, String style) {}

  /** The matrix with its names, or only the pattern of its entries if it is too large to read. */
  public static Content of(
      String title,
      SparseMatrix matrix,
      IntFunction<String> rowName,
      IntFunction<String> columnName) {
    if (!isLabelled(matrix.rows(), matrix.columns())) {
      return new Figure(SparsityPattern.of(title, matrix));
    }
    List<String> columns = IntStream.range(0, matrix.columns()).mapToObj(columnName).toList();
    List<Line> lines =
        IntStream.range(0, matrix.rows())
            .mapToObj(
                row ->
                    new Line(
                        rowName.apply(row),
                        IntStream.range(0, matrix.columns())
                            .mapToObj(column -> entry(matrix.get(row, column)))
                            .toList()))
            .toList();
    return new Matrix(
        title,
        columns,
        lines,
        columns.stream().mapToInt(name -> name.length() + 1).sum() > MOST_LEVEL_CHARACTERS);
  }

  /** Whether a matrix is small enough to be shown with its names. */
  public static boolean isLabelled(int rows, int columns) {
    return rows <= MOST_LABELLED && columns <= MOST_LABELLED;
  }

  private static Entry entry(double value) {
    return value == 0
        ? new Entry("", "")
        : new Entry(Words.number(value, 4).replace('-', '−'), value > 0 ? "plus" : "minus");
  }
}
