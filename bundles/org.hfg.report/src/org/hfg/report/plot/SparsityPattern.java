package org.hfg.report.plot;

import org.hfg.core.source.Words;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.drawing.Font;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Shape;
import org.hfg.report.drawing.Style;

/** Where a large matrix has entries, on a coarse grid. */
public final class SparsityPattern {
  private static final int MOST_CELLS = 80;
  private static final double CELL = 4;

  private SparsityPattern() {}

  public static Drawing of(String title, SparseMatrix matrix) {
    int rows = Math.min(MOST_CELLS, matrix.rows());
    int columns = Math.min(MOST_CELLS, matrix.columns());
    boolean[][] filled = new boolean[rows][columns + 1];
    matrix.forEach(
        (row, column, value) ->
            filled[(int) ((long) row * rows / matrix.rows())][
                    (int) ((long) column * columns / matrix.columns())] =
                true);
    Canvas canvas = new Canvas();
    for (int row = 0; row < rows; row++) {
      int start = 0;
      for (int column = 0; column <= columns; column++) {
        if (!filled[row][column]) {
          if (column > start) {
            canvas.rectangle(
                new Box(start * CELL, row * CELL, (column - start) * CELL, CELL),
                0,
                Style.solid(Colour.series(0)));
          }
          start = column + 1;
        }
      }
    }
    canvas.rectangle(
        new Box(0, 0, columns * CELL, rows * CELL).grown(1), 0, Style.line(Colour.RULE, 1));
    String size =
        Words.count(matrix.rows(), "row")
            + ", "
            + Words.count(matrix.columns(), "column")
            + ", "
            + Words.count(matrix.nonZeros(), "entry");
    canvas.text(new Point(0, -16), Shape.Anchor.START, title, Font.NAME, Colour.INK);
    canvas.text(
        new Point(0, rows * CELL + 16), Shape.Anchor.START, size + ".", Font.BODY, Colour.MUTED);
    canvas.text(
        new Point(0, rows * CELL + 32),
        Shape.Anchor.START,
        "Too large to label: this is where its entries lie.",
        Font.BODY,
        Colour.MUTED);
    return canvas.finish(title);
  }
}
