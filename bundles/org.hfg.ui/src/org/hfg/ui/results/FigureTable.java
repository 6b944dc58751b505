package org.hfg.ui.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.hfg.report.drawing.Colour;
import org.hfg.ui.editor.Editors;
import org.hfg.ui.paint.Brush;
import org.hfg.ui.shell.Ui;

/** The table of a run's objectives, verdicts and messages. Selecting a row reveals its line. */
final class FigureTable {
  private static final int FEWEST_ROWS = 3;
  private static final int MEASURED_ROWS = 50;
  private static final int PADDING = 28;
  private static final int COLUMNS = 5;

  private final Table table;
  private List<Figure> figures = List.of();
  private double share;

  FigureTable(Composite parent) {
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER);

    parent.addListener(SWT.Resize, event -> resize());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(table);
    for (int i = 0; i < COLUMNS; i++) {
      new TableColumn(table, SWT.NONE);
    }
    table.addListener(
        SWT.SetData,
        event -> {
          Figure figure = figures.get(event.index);
          ((TableItem) event.item).setText(cells(figure));
          ((TableItem) event.item).setForeground(figure.bad() ? Brush.color(Colour.ALERT) : null);
        });
    table.addListener(
        SWT.Selection,
        event ->
            Optional.ofNullable((TableItem) event.item)
                .map(item -> figures.get(table.indexOf(item)).span())
                .filter(span -> !span.isWholeFile())
                .ifPresent(Editors::reveal));
  }

  private static String[] cells(Figure figure) {
    return new String[] {
      figure.name(),
      figure.inCase(),
      figure.value(),
      figure.before().isEmpty() ? "" : "was " + figure.before(),
      figure.remark()
    };
  }

  void show(List<Figure> shown, boolean besidePlots) {
    share = besidePlots ? 0.2 : 0.5;
    table.removeAll();
    figures = shown;
    table.setItemCount(shown.size());
    GC gc = new GC(table);
    for (int i = 0; i < COLUMNS; i++) {
      int column = i;
      int widest =
          shown.stream()
              .limit(MEASURED_ROWS)
              .mapToInt(figure -> gc.stringExtent(cells(figure)[column]).x)
              .max()
              .orElse(0);
      table.getColumn(i).setWidth(widest == 0 ? 0 : widest + PADDING);
    }
    gc.dispose();
    resize();
  }

  /** The table takes up to its share of the view. */
  private void resize() {
    int rows =
        Math.max(
            FEWEST_ROWS, (int) (table.getParent().getSize().y * share / table.getItemHeight()));
    ((GridData) table.getLayoutData()).heightHint =
        Math.min(figures.size(), rows) * table.getItemHeight();
    Ui.show(table, !figures.isEmpty());
  }
}
