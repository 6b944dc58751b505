package org.hfg.ui.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableLayout;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.hfg.core.net.Parameter;
import org.hfg.core.unit.Quantity;

/** The parameters of a model, each of which can be given another value. */
final class OverrideTable {
  private final TableViewer viewer;
  private final TableLayout layout = new TableLayout(true);
  private final Map<String, String> values = new TreeMap<>();
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();

  OverrideTable(Composite parent, Runnable changed) {
    viewer = new TableViewer(parent, SWT.BORDER | SWT.FULL_SELECTION | SWT.VIRTUAL);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.getTable().setLayout(layout);
    viewer.getTable().setHeaderVisible(true);
    viewer.getTable().setLinesVisible(true);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, true)
        .hint(400, 160)
        .applyTo(viewer.getTable());
    column("Parameter", name -> name);
    column(
        "In the model",
        name ->
            parameter(name)
                .map(known -> known.value().map(Quantity::toString).orElse("changes with time"))
                .orElse("none"));
    column("In this run", name -> values.getOrDefault(name, ""))
        .setEditingSupport(editing(changed));
    column(
        "Meaning",
        name -> parameter(name).map(Parameter::documentation).orElse("").replaceAll("\\s+", " "));
    viewer.getTable().addListener(SWT.MouseUp, event -> editSelected());
    viewer.addDoubleClickListener(event -> editSelected());
  }

  private void editSelected() {
    if (!viewer.getSelection().isEmpty() && !viewer.isCellEditorActive()) {
      viewer.editElement(viewer.getStructuredSelection().getFirstElement(), 2);
    }
  }

  private Optional<Parameter> parameter(String name) {
    return Optional.ofNullable(parameters.get(name));
  }

  private TableViewerColumn column(String title, Function<String, String> text) {
    TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
    column.getColumn().setText(title);
    layout.addColumnData(new ColumnWeightData(1, 100));
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(name -> text.apply((String) name)));
    return column;
  }

  private EditingSupport editing(Runnable changed) {
    CellEditor editor = new TextCellEditor(viewer.getTable());
    return new EditingSupport(viewer) {
      @Override
      protected CellEditor getCellEditor(Object name) {
        return editor;
      }

      @Override
      protected boolean canEdit(Object name) {
        return true;
      }

      @Override
      protected Object getValue(Object name) {
        return values.getOrDefault(name, "");
      }

      @Override
      protected void setValue(Object name, Object value) {
        values.put((String) name, value.toString().strip());
        values.remove(name, "");
        viewer.update(name, null);
        changed.run();
      }
    };
  }

  Map<String, String> values() {
    return new TreeMap<>(values);
  }

  void set(Map<String, String> overrides) {
    values.clear();
    values.putAll(overrides);
  }

  /** Lists a model's parameters, and after them any override that names none of them. */
  void offer(List<Parameter> declared) {
    parameters.clear();
    declared.forEach(parameter -> parameters.put(parameter.name(), parameter));
    viewer.setInput(
        Stream.concat(parameters.keySet().stream(), values.keySet().stream()).distinct().toList());
  }
}
