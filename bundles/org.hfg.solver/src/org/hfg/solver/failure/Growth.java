package org.hfg.solver.failure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hfg.core.program.Column;
import org.hfg.core.program.Label;
import org.hfg.core.program.Program;
import org.hfg.core.program.Row;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Severity;
import org.hfg.core.source.Words;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.solver.formulation.Formulation;
import org.hfg.solver.formulation.Limit;
import org.hfg.solver.formulation.Subject;
import org.hfg.solver.optimum.CheckedSolver;
import org.hfg.solver.optimum.Optimum;

/**
 * Finds a direction in which a plan can grow for ever while its cost falls, and tells it.
 *
 * <p>Such directions form the recession cone of the program. A linear program picks a short edge of
 * it, along which few variables move. Precondition: the program is feasible.
 */
final class Growth {
  private static final double NEGLIGIBLE = 1e-9;
  private static final int MOST_NOTES = 12;

  private Growth() {}

  static Optional<Diagnostic> explain(Formulation formulation, CheckedSolver solver) {
    return solver.solve(directions(formulation.program())) instanceof Optimum ray
        ? Optional.of(tell(formulation, ray.values()))
        : Optional.empty();
  }

  private static Program directions(Program program) {
    List<Column> columns = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    program
        .rows()
        .forEach(row -> rows.add(new Row(row.label(), open(row.lower()), open(row.upper()))));
    SparseMatrix.Builder matrix =
        new SparseMatrix.Builder(rows.size() + 1, program.columns().size());
    program.matrix().forEach(matrix::add);
    for (Column column : program.columns()) {
      double lower = column.quadraticCost() > 0 ? 0 : open(column.lower());
      double upper = column.quadraticCost() > 0 ? 0 : open(column.upper());
      matrix.add(rows.size(), columns.size(), column.cost());
      columns.add(
          Column.linear(column.label(), lower, upper, Math.signum(lower) + Math.signum(upper)));
    }
    rows.add(new Row(new Label("gain", 0), -1, -1));
    return new Program(columns, rows, matrix.build(), 0);
  }

  private static double open(double bound) {
    return Double.isFinite(bound) ? 0 : bound;
  }

  private static Diagnostic tell(Formulation formulation, double[] ray) {
    List<Column> columns = formulation.program().columns();
    int driver =
        IntStream.range(0, ray.length)
            .boxed()
            .min(Comparator.comparingDouble(j -> columns.get(j).cost() * ray[j]))
            .orElseThrow();
    Limit.Stated cost = formulation.columns().get(driver).cost();
    Map<Subject, List<Integer>> moving = new LinkedHashMap<>();
    for (int j = 0; j < ray.length; j++) {
      int step = columns.get(j).label().step();
      if (Math.abs(ray[j]) > NEGLIGIBLE * Math.abs(ray[driver])
          && step < formulation.study().steps()) {
        moving
            .computeIfAbsent(formulation.columns().get(j).subject(), subject -> new ArrayList<>())
            .add(step);
      }
    }
    Phrases phrases = new Phrases(formulation.study());
    boolean rises = ray[driver] * cost.subject().scale() > 0;
    String when = phrases.when(moving.remove(formulation.columns().get(driver).subject()));
    List<String> names = moving.keySet().stream().map(Subject::name).toList();
    String message =
        "The optimization "
            + Words.quote(formulation.study().name())
            + " is unbounded: "
            + Words.quote(cost.subject().name())
            + (rises ? " can grow" : " can fall")
            + " without limit "
            + when
            + (names.isEmpty() ? "" : ", together with " + Words.names(names))
            + ", and its "
            + Words.quote(cost.setting().word())
            + " makes that pay. Give "
            + (names.isEmpty() ? "it" : "one of them")
            + (rises ? " a 'max'." : " a 'min'.");
    List<Diagnostic.Note> notes =
        moving.entrySet().stream()
            .limit(MOST_NOTES)
            .map(
                entry ->
                    new Diagnostic.Note(
                        Words.quote(entry.getKey().name())
                            + " follows without limit "
                            + phrases.when(entry.getValue())
                            + ".",
                        entry.getKey().element().span()))
            .toList();
    return new Diagnostic(
        Severity.ERROR, "unbounded", message, cost.span(), notes, Optional.empty());
  }
}
