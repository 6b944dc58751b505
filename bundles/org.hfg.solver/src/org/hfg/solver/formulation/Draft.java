package org.hfg.solver.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Valuation;
import org.hfg.core.expression.Variable;
import org.hfg.core.program.Program;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.core.study.Optimization;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.core.unit.Unit;

/** The program while its families of constraints add their columns and rows. */
final class Draft {
  /** The step of what comes before the first step. */
  static final int BEFORE = -1;

  private final SystemModel model;
  private final Optimization study;
  private final List<Slot> columns = new ArrayList<>();
  private final List<Slot> rows = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private final Readings readings = new Readings();

  private record Entry(int row, int column, double value) {}

  Draft(SystemModel model, Optimization study) {
    this.model = model;
    this.study = study;
  }

  Optimization study() {
    return study;
  }

  int steps() {
    return study.steps();
  }

  Readings readings() {
    return readings;
  }

  Slot column(int index) {
    return columns.get(index);
  }

  Slot row(int index) {
    return rows.get(index);
  }

  /** What a variable's columns measure, when each is {@code per} times its net value. */
  Subject subject(
      Subject.Element element, Variable.Kind kind, int index, String suffix, double per) {
    return model
        .variables()
        .of(kind, index)
        .map(
            variable ->
                new Subject(variable.name(), variable.unit(), variable.scale() / per, element))
        .orElseGet(() -> new Subject(element.name() + "." + suffix, Unit.PLAIN, 1 / per, element));
  }

  /** What a family of rows measures that no setting bounds. */
  static Subject law(Subject.Element element, String suffix) {
    return new Subject(element.name() + "." + suffix, Unit.PLAIN, 1, element);
  }

  int addColumn(Subject subject, int step) {
    columns.add(new Slot(subject, step));
    return columns.size() - 1;
  }

  /** Adds a free column for each step. */
  Track addTrack(Subject subject, double per) {
    int[] added = new int[steps()];
    Arrays.setAll(added, step -> addColumn(subject, step));
    return new Track(subject, added, per);
  }

  int addRow(Subject subject, int step) {
    rows.add(new Slot(subject, step));
    return rows.size() - 1;
  }

  int addEquation(Subject subject, int step, double value, Limit limit) {
    int row = addRow(subject, step);
    row(row).fix(value, limit);
    return row;
  }

  /** Adds a multiple of a column to a row. */
  void add(int row, int column, double coefficient) {
    entries.add(new Entry(row, column, coefficient));
  }

  /** Adds a multiple of a variable's net value in a step to a row. */
  void add(int row, Track track, int step, double coefficient) {
    add(row, track.at(step), coefficient / track.per());
  }

  /** An expression's value in a step. Outside the study, a series keeps its nearest value. */
  double evaluate(Expression expression, int step) {
    int nearest = Math.max(0, Math.min(step, steps() - 1));
    return expression.evaluate(Valuation.at(nearest, Math.max(0, step) * study.step()));
  }

  /** The value of an expression that must be a finite number. */
  double finite(Expression expression, int step, String name, Span span) {
    double value = evaluate(expression, step);
    if (!Double.isFinite(value)) {
      throw undefined(name, step, value, span);
    }
    return value;
  }

  static ModelException undefined(String name, int step, double value, Span span) {
    return ModelException.wrongInput(
        "undefined-value",
        span,
        "A value of "
            + Words.quote(name)
            + " is "
            + Words.number(value)
            + " in step "
            + Math.max(0, step)
            + ", where a finite number is needed.");
  }

  Formulation finish() {
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(rows.size(), columns.size());
    entries.forEach(entry -> matrix.add(entry.row(), entry.column(), entry.value()));
    Program program =
        new Program(
            columns.stream().map(Slot::column).toList(),
            rows.stream().map(Slot::row).toList(),
            matrix.build(),
            0);
    return new Formulation(
        study, program, origins(columns), origins(rows), readings, model.variables());
  }

  private static List<Origin> origins(List<Slot> slots) {
    return slots.stream().map(Slot::origin).toList();
  }
}
