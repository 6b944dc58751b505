package org.hfg.ui.results;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Variable;
import org.hfg.core.study.Study;

/** The variables of a study, with a filter and a tick for each that is plotted. */
final class VariableList {
  private static final int FIRST_UNITS = 3;
  private static final int FIRST_OF_A_UNIT = 4;

  /** The ticked names for each model and study, in the order in which they were ticked. */
  private final Map<String, Set<String>> ticks = new HashMap<>();

  private final Text filter;
  private final Table table;
  private List<Variable> all = List.of();
  private List<Variable> listed = List.of();
  private Set<String> ticked = new LinkedHashSet<>();

  VariableList(Composite parent, Runnable changed) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(column);
    filter = new Text(column, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter variables");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
    filter.addListener(SWT.Modify, event -> list());
    table = new Table(column, SWT.CHECK | SWT.VIRTUAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
    table.setToolTipText("Tick a variable to plot it, or double-click it to plot it alone.");
    table.addListener(
        SWT.SetData,
        event -> {
          Variable variable = listed.get(event.index);
          ((TableItem) event.item).setText(variable.label());
          ((TableItem) event.item).setChecked(ticked.contains(variable.name()));
        });
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK) {
            String name = nameOf(event);
            if (!ticked.remove(name)) {
              ticked.add(name);
            }
            changed.run();
          }
        });
    table.addListener(
        SWT.DefaultSelection,
        event -> {
          ticked.clear();
          ticked.add(nameOf(event));
          table.clearAll();
          changed.run();
        });
  }

  private String nameOf(Event event) {
    return listed.get(table.indexOf((TableItem) event.item)).name();
  }

  /** Lists a study's variables, with the ticks that it had when it was last shown. */
  void offer(String key, Study study, List<Variable> variables) {
    all = variables;
    ticked = ticks.computeIfAbsent(key, any -> new LinkedHashSet<>());
    if (ticked().isEmpty()) {
      ticked.addAll(first(study, variables));
    }
    list();
  }

  void clear() {
    all = List.of();
    list();
  }

  List<String> ticked() {
    Set<String> known = all.stream().map(Variable::name).collect(Collectors.toSet());
    return ticked.stream().filter(known::contains).toList();
  }

  /** Those that requirements read, or else the first few in each of the first few units. */
  private static List<String> first(Study study, List<Variable> variables) {
    List<String> required =
        study.head().requirements().stream()
            .flatMap(requirement -> requirement.value().find(Expression.Statistic.class).stream())
            .map(Expression.Statistic::variable)
            .filter(variables::contains)
            .map(Variable::name)
            .distinct()
            .limit(FIRST_OF_A_UNIT)
            .toList();
    if (!required.isEmpty()) {
      return required;
    }
    return variables.stream()
        .filter(variable -> variable.kind() != Variable.Kind.PRICE)
        .collect(
            Collectors.groupingBy(
                variable -> variable.unit().symbol(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .limit(FIRST_UNITS)
        .flatMap(alike -> first(alike, !study.head().variations().isEmpty()))
        .map(Variable::name)
        .toList();
  }

  /** Parts in series share their flow, and a sweep has curves enough, so one of those will do. */
  private static Stream<Variable> first(List<Variable> alike, boolean sweep) {
    Variable.Kind kind = alike.get(0).kind();
    return alike.stream()
        .filter(variable -> variable.kind() == kind)
        .limit(sweep || kind == Variable.Kind.THROUGH ? 1 : FIRST_OF_A_UNIT);
  }

  private void list() {
    String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
    List<Variable> matching =
        all.stream()
            .filter(variable -> variable.label().toLowerCase(Locale.ROOT).contains(wanted))
            .toList();
    if (matching.size() < listed.size()) {
      table.removeAll();
    }
    listed = matching;
    table.setItemCount(listed.size());
    table.clearAll();
  }
}
