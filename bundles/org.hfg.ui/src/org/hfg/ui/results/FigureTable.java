package org.hfg.ui.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.hfg.ui.editor.Editors;
import org.hfg.ui.shell.Ui;

/** The table of a run's objectives, verdicts and messages. Selecting a row reveals its line. */
final class FigureTable {
  private static final int FEWEST_ROWS = 2;
  private static final int MEASURED_ROWS = 50;
  private static final int PADDING = 28;
  private static final List<String> TITLES =
      List.of("Result", "Case", "Value", "Run before", "Remark");

  private final Table table;
  private List<Figure> figures = List.of();

  FigureTable(Composite parent) {
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    parent.addListener(SWT.Resize, event -> resize());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(table);
    TITLES.forEach(title -> new TableColumn(table, SWT.NONE).setText(title));
    table.addListener(
        SWT.SetData,
        event -> {
          Figure figure = figures.get(event.index);
          ((TableItem) event.item).setText(cells(figure));
          ((TableItem) event.item)
              .setForeground(figure.bad() ? JFaceColors.getErrorText(table.getDisplay()) : null);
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
      figure.name(), figure.inCase(), figure.value(), figure.before(), figure.remark()
    };
  }

  void show(List<Figure> shown) {
    table.removeAll();
    figures = shown;
    table.setItemCount(shown.size());
    GC gc = new GC(table);
    for (int i = 0; i < TITLES.size(); i++) {
      int column = i;
      int widest =
          shown.stream()
              .limit(MEASURED_ROWS)
              .mapToInt(figure -> gc.stringExtent(cells(figure)[column]).x)
              .max()
              .orElse(0);
      table
          .getColumn(i)
          .setWidth(widest == 0 ? 0 : Math.max(widest, gc.stringExtent(TITLES.get(i)).x) + PADDING);
    }
    gc.dispose();
    resize();
  }

  /** The table takes up to a quarter of the view. */
  private void resize() {
    int rows = Math.min(figures.size(), table.getParent().getSize().y / 4 / table.getItemHeight());
    ((GridData) table.getLayoutData()).heightHint =
        Math.max(FEWEST_ROWS, rows) * table.getItemHeight() + table.getHeaderHeight();
    Ui.show(table, !figures.isEmpty());
  }
}
