package org.hfg.ui.tensor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Place;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Font;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Shape;
import org.hfg.report.drawing.Style;
import org.hfg.ui.paint.Brush;
import org.hfg.ui.paint.Sheet;

/** Paints the cells of a matrix that are in sight, under headings that stay in place. */
public final class MatrixSheet extends Sheet {
  private static final double WIDTH = 42;
  private static final double HEIGHT = 22;
  private static final double GAP = 8;
  private static final double LONGEST_LABEL = 170;
  private static final float SLANT = -45;
  private static final Colour BAND = Colour.RULE.mixed(Colour.WHITE, 0.65);
  private static final Slice EMPTY =
      new Slice(List.of(), List.of(), new SparseMatrix.Builder(0, 0).build());

  /** A position in the matrix; -1 stands for the heading. */
  private record Cell(int row, int column) {}

  private final Consumer<Span> reveal;
  private Slice slice = EMPTY;
  private Cell selected = new Cell(-1, -1);
  private double left;
  private double top;

  MatrixSheet(Composite parent, Consumer<Span> reveal) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    this.reveal = reveal;
    addListener(SWT.Resize, event -> resize());
    addListener(SWT.MouseUp, event -> cellAt(event).ifPresent(this::select));
    addListener(SWT.MouseMove, event -> setTip(cellAt(event).map(this::describe).orElse("")));
  }

  public Slice slice() {
    return slice;
  }

  /** Where the middle of a cell is on the control. */
  public Point centreOf(int row, int column) {
    return new Point(
        left + (column - firstColumn() + 0.5) * WIDTH, top + (row - firstRow() + 0.5) * HEIGHT);
  }

  void show(Slice shown) {
    slice = shown;
    selected = new Cell(-1, -1);
    left = widest(shown.rows().stream().map(Place::name)) + 2 * GAP;
    top = widest(shown.columns().stream().map(Capability::name)) * Math.sqrt(0.5) + 3 * GAP;
    setNotice("");
    resize();
  }

  void showNothing(String reason) {
    show(EMPTY);
    setNotice(reason);
  }

  private static double widest(Stream<String> names) {
    return Math.min(LONGEST_LABEL, names.mapToDouble(Font.BODY::width).max().orElse(0));
  }

  private void resize() {
    setExtent(
        left + slice.columns().size() * WIDTH + Math.max(top, WIDTH),
        top + (slice.rows().size() + 1) * HEIGHT);
  }

  private int firstRow() {
    return (int) (scrolled().y() / HEIGHT);
  }

  private int firstColumn() {
    return (int) (scrolled().x() / WIDTH);
  }

  private Optional<Cell> cellAt(Event event) {
    // A heading leans to the right as it rises.
    double x = event.x - Math.max(0, top - event.y - GAP);
    int row = event.y < top ? -1 : firstRow() + (int) ((event.y - top) / HEIGHT);
    int column = x < left ? -1 : firstColumn() + (int) ((x - left) / WIDTH);
    return Optional.of(new Cell(row, column))
        .filter(
            cell ->
                row < slice.rows().size()
                    && column < slice.columns().size()
                    && Math.max(row, column) >= 0);
  }

  private String describe(Cell cell) {
    if (cell.row < 0) {
      return slice.columns().get(cell.column).name()
          + " : "
          + slice.columns().get(cell.column).process();
    }
    Place place = slice.rows().get(cell.row);
    return cell.column < 0
        ? place.operand().name() + " at " + place.buffer().name()
        : place.name()
            + ", "
            + slice.columns().get(cell.column).name()
            + ": "
            + Words.number(slice.get(cell.row, cell.column), 12);
  }

  private void select(Cell cell) {
    selected = cell;
    bringIntoSight(firstEntry(cell));
    reveal.accept(
        cell.column < 0
            ? slice.rows().get(cell.row).span()
            : slice.columns().get(cell.column).span());
  }

  /** A heading stands for the first entry of its row or column, which may be far out of sight. */
  private Cell firstEntry(Cell cell) {
    Stream<Cell> cells =
        cell.row < 0
            ? IntStream.range(0, slice.rows().size()).mapToObj(row -> new Cell(row, cell.column))
            : cell.column < 0
                ? IntStream.range(0, slice.columns().size())
                    .mapToObj(column -> new Cell(cell.row, column))
                : Stream.of(cell);
    return cells
        .filter(each -> slice.get(each.row, each.column) != 0)
        .findFirst()
        .orElse(
            new Cell(
                cell.row < 0 ? firstRow() : cell.row,
                cell.column < 0 ? firstColumn() : cell.column));
  }

  private void bringIntoSight(Cell cell) {
    scrollTo(
        new Point(
            Math.min(
                cell.column * WIDTH,
                Math.max(scrolled().x(), left + (cell.column + 2) * WIDTH - getClientArea().width)),
            Math.min(
                cell.row * HEIGHT,
                Math.max(scrolled().y(), top + (cell.row + 2) * HEIGHT - getClientArea().height))));
  }

  @Override
  protected void pressed(Event key) {
    Point step = arrow(key);
    if (notice().isEmpty() && !step.equals(new Point(0, 0))) {
      int row = Math.max(0, Math.min(slice.rows().size() - 1, selected.row + (int) step.y()));
      int column =
          Math.max(0, Math.min(slice.columns().size() - 1, selected.column + (int) step.x()));
      select(new Cell(row, column));
    }
  }

  @Override
  protected void paint(Brush brush) {
    int endRow =
        Math.min(
            slice.rows().size(), firstRow() + 1 + (int) ((getClientArea().height - top) / HEIGHT));
    int endColumn =
        Math.min(
            slice.columns().size(),
            firstColumn() + 1 + (int) ((getClientArea().width - left) / WIDTH));
    for (int column = firstColumn(); column < endColumn; column++) {
      Point foot = new Point(centreOf(0, column).x() - GAP / 2, top - GAP);
      brush.write(
          heading(
              foot,
              Shape.Anchor.START,
              slice.columns().get(column).name(),
              column == selected.column),
          SLANT);
    }
    for (int row = firstRow(); row < endRow; row++) {
      Point end = new Point(left - GAP, centreOf(row, 0).y());
      brush.paint(
          heading(end, Shape.Anchor.END, slice.rows().get(row).name(), row == selected.row));
      for (int column = firstColumn(); column < endColumn; column++) {
        paintCell(brush, row, column);
      }
    }
  }

  private static Shape.Text heading(Point at, Shape.Anchor anchor, String name, boolean chosen) {
    return new Shape.Text(
        at,
        anchor,
        Font.BODY.fit(name, LONGEST_LABEL),
        Font.BODY,
        chosen ? Colour.series(0) : Colour.INK);
  }

  private void paintCell(Brush brush, int row, int column) {
    double value = slice.get(row, column);
    Colour ground = row == selected.row || column == selected.column ? BAND : Colour.WHITE;
    Colour fill = value == 0 ? ground : Colour.series(value > 0 ? 0 : 1).mixed(ground, 0.75);
    Point centre = centreOf(row, column);
    brush.paint(
        new Shape.Rectangle(Box.around(centre, WIDTH, HEIGHT), 0, Style.outlined(fill, BAND, 1)));
    if (value != 0) {
      String text = Words.number(value, 3).replace('-', '−');
      Font font =
          new Font(
              Font.BODY.size() * Math.min(1, (WIDTH - 4) / Font.BODY.width(text)), false, false);
      brush.paint(new Shape.Text(centre, Shape.Anchor.MIDDLE, text, font, Colour.INK));
    }
  }
}
