package org.hfg.solver.failure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfg.core.program.Bounded;
import org.hfg.core.program.Column;
import org.hfg.core.program.Label;
import org.hfg.core.program.Program;
import org.hfg.core.program.Row;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.solver.backend.Answer;
import org.hfg.solver.backend.Deadline;
import org.hfg.solver.formulation.Formulation;
import org.hfg.solver.formulation.Limit;
import org.hfg.solver.formulation.Subject;
import org.hfg.solver.optimum.Attempt;
import org.hfg.solver.optimum.CheckedSolver;
import org.hfg.solver.optimum.Optimum;

/**
 * Finds a small set of stated limits that conflict only because some columns are whole numbers.
 *
 * <p>A deletion filter (Guieu and Chinneck, 1999) drops ever smaller blocks of them for as long as
 * the rest stays infeasible. Precondition: the program is infeasible. Postcondition: so is what is
 * kept, and it is irreducible unless the time for the search ran out.
 */
final class IntegerConflict {
  private static final double SECONDS_IN_ALL = 8;
  private static final double SECONDS_A_TRIAL = 2;

  private final Formulation formulation;
  private final Program program;
  private final CheckedSolver solver;
  private final CheckedSolver searcher;
  private final List<Bound> stated;

  IntegerConflict(Formulation formulation, CheckedSolver solver) {
    this.formulation = formulation;
    this.program = formulation.program();
    this.solver = solver;
    this.searcher = solver.within(SECONDS_IN_ALL);
    this.stated =
        IntStream.range(0, program.columns().size() + program.rows().size())
            .boxed()
            .flatMap(
                index ->
                    Stream.of(true, false)
                        .flatMap(lower -> Bound.of(formulation, index, lower).stream()))
            .filter(Bound::isStated)
            .toList();
  }

  Conflict find() {
    List<Subject> integers =
        IntStream.range(0, program.columns().size())
            .filter(j -> program.columns().get(j).integer())
            .mapToObj(j -> formulation.columns().get(j).subject())
            .distinct()
            .toList();
    List<Bound> limits =
        flatten(
            filter(
                List.copyOf(Bound.byLimit(stated).values()),
                groups -> isInfeasible(flatten(groups), integers)));
    List<Subject> whole = filter(integers, subjects -> isInfeasible(limits, subjects));
    List<Bound> bounds = filter(limits, kept -> isInfeasible(kept, whole));
    Optional<Conflict.Shortfall> shortfall =
        bounds.stream()
            .max(
                Comparator.<Bound, Boolean>comparing(bound -> !Phrases.isSupply(bound.limit()))
                    .thenComparing(bound -> bound.lower() && bound.value() > 0))
            .flatMap(bound -> shortfall(bound.limit(), bounds, whole));
    return new Conflict(bounds, whole, shortfall);
  }

  private <T> List<T> filter(List<T> all, Predicate<List<T>> conflicts) {
    List<T> kept = all;
    for (int block = Integer.highestOneBit(all.size()); block >= 1; block /= 2) {
      for (int end = kept.size(); end > 0 && !searcher.deadline().isDue(); end -= block) {
        List<T> rest = new ArrayList<>(kept);
        rest.subList(Math.max(0, end - block), end).clear();
        kept = conflicts.test(rest) ? rest : kept;
      }
    }
    return kept;
  }

  private static List<Bound> flatten(List<List<Bound>> groups) {
    return groups.stream().flatMap(List::stream).toList();
  }

  private boolean isInfeasible(List<Bound> bounds, List<Subject> whole) {
    return trial(searcher, with(bounds, whole)) instanceof Attempt.Miss miss
        && miss.status() == Answer.Status.INFEASIBLE;
  }

  private static Attempt trial(CheckedSolver solver, Program program) {
    try {
      return solver.within(SECONDS_A_TRIAL).solve(program);
    } catch (Deadline.Passed e) {
      return new Attempt.Miss(Answer.Status.FAILED, "time ran out");
    }
  }

  /** The program with no costs, and with only these of its stated bounds and integer series. */
  private Program with(List<Bound> bounds, List<Subject> whole) {
    int count = program.columns().size();
    double[] lower =
        Stream.<Bounded>concat(program.columns().stream(), program.rows().stream())
            .mapToDouble(Bounded::lower)
            .toArray();
    double[] upper =
        Stream.<Bounded>concat(program.columns().stream(), program.rows().stream())
            .mapToDouble(Bounded::upper)
            .toArray();
    stated.forEach(
        bound ->
            (bound.lower() ? lower : upper)[bound.index()] =
                bound.lower() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    bounds.forEach(bound -> (bound.lower() ? lower : upper)[bound.index()] = bound.value());
    Set<String> names = whole.stream().map(Subject::name).collect(Collectors.toSet());
    List<Column> columns = new ArrayList<>();
    for (Column column : program.columns()) {
      int j = columns.size();
      columns.add(
          new Column(
              column.label(),
              lower[j],
              upper[j],
              0,
              0,
              column.integer() && names.contains(column.label().series())));
    }
    List<Row> rows =
        IntStream.range(0, program.rows().size())
            .mapToObj(
                i -> new Row(program.rows().get(i).label(), lower[count + i], upper[count + i]))
            .toList();
    return new Program(columns, rows, program.matrix(), 0);
  }

  /** The least amount by which all kept bounds of one limit must give way. */
  private Optional<Conflict.Shortfall> shortfall(
      Limit limit, List<Bound> bounds, List<Subject> whole) {
    Map<Boolean, List<Bound>> eased =
        bounds.stream().collect(Collectors.partitioningBy(bound -> bound.limit().equals(limit)));
    Program rest = with(eased.get(false), whole);
    int slack = rest.columns().size();
    List<Column> columns = new ArrayList<>(rest.columns());
    columns.add(Column.linear(new Label("shortfall", 0), 0, Double.POSITIVE_INFINITY, 1));
    List<Row> rows = new ArrayList<>(rest.rows());
    SparseMatrix byRow = rest.matrix().transpose();
    SparseMatrix.Builder matrix =
        new SparseMatrix.Builder(rows.size() + eased.get(true).size(), columns.size());
    rest.matrix().forEach(matrix::add);
    for (Bound bound : eased.get(true)) {
      int sign = bound.lower() ? 1 : -1;
      if (bound.index() < slack) {
        matrix.add(rows.size(), bound.index(), sign);
      } else {
        for (int at = byRow.start(bound.index() - slack);
            at < byRow.start(bound.index() - slack + 1);
            at++) {
          matrix.add(rows.size(), byRow.rowAt(at), sign * byRow.valueAt(at));
        }
      }
      matrix.add(rows.size(), slack, 1);
      rows.add(
          new Row(
              new Label("eased", bound.step()), sign * bound.value(), Double.POSITIVE_INFINITY));
    }
    return trial(solver, new Program(columns, rows, matrix.build(), 0)) instanceof Optimum least
        ? Optional.of(new Conflict.Shortfall(limit, least.values()[slack]))
        : Optional.empty();
  }
}
