package org.hfg.solver.backend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;

/**
 * Solves an integer program by branch and bound over a linear algorithm (Dakin, 1965). It takes the
 * node with the best bound and dives from it. ojAlgo's own search is not used, because it counts a
 * node that fails as infeasible, which no check of the answer would show.
 *
 * <p>Postcondition: no other solution is cheaper by more than a relative 1e-8. If any relaxation
 * fails, so does the search.
 */
record BranchAndBound(Algorithm linear) implements Algorithm {
  private static final double GAP = 1e-8;
  private static final double WHOLE = 1e-7;

  /** A dive gives way to a better node after this many, since an unbounded column has no bottom. */
  private static final int LONGEST_DIVE = 200;

  /** Its parent's program with one column narrowed, and a cost that nothing in it can beat. */
  private record Node(
      Node parent, int column, double lower, double upper, double bound, long order) {}

  @Override
  public String title() {
    return linear.title();
  }

  @Override
  public Answer solve(Program program, Deadline deadline) {
    Queue<Node> open =
        new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingLong(Node::order));
    Answer best = Answer.of(Answer.Status.INFEASIBLE);
    double cutoff = Double.POSITIVE_INFINITY;
    Node node =
        new Node(
            null,
            0,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            0);
    for (long count = 1; node != null && node.bound() < cutoff; count++) {
      Answer answer =
          deadline.isDue() ? Answer.failed("it was stopped") : relax(program, node, deadline);
      if (!answer.isOptimal() && answer.status() != Answer.Status.INFEASIBLE) {
        return answer;
      }
      double cost =
          answer.isOptimal() ? program.objective(answer.values()) : Double.POSITIVE_INFINITY;
      List<Node> children =
          cost < cutoff ? branch(program, node, answer.values(), cost, count) : List.of();
      if (cost < cutoff && children.isEmpty()) {
        best = answer;
        cutoff = cost - GAP * (1 + Math.abs(cost));
      }
      int dived = children.isEmpty() || count % LONGEST_DIVE == 0 ? 0 : 1;
      open.addAll(children.subList(dived, children.size()));
      node = dived == 1 ? children.get(0) : open.poll();
    }
    return best;
  }

  private Answer relax(Program program, Node node, Deadline deadline) {
    List<Column> columns = new ArrayList<>(program.columns());
    for (Node step = node; step != null; step = step.parent()) {
      Column column = columns.get(step.column());
      columns.set(
          step.column(),
          column.withBounds(
              Math.max(column.lower(), step.lower()), Math.min(column.upper(), step.upper())));
    }
    Presolve presolve =
        new Presolve(
            new Program(columns, program.rows(), program.matrix(), 0).withColumns(Column::relaxed));
    if (presolve.verdict().isPresent()) {
      return Answer.of(presolve.verdict().get());
    }
    double[] none = new double[0];
    Answer answer =
        presolve.program().columns().isEmpty()
            ? Answer.optimal(none, none)
            : linear.solve(presolve.program(), deadline);
    if (!answer.isOptimal()) {
      return answer;
    }
    double[] values = presolve.values(answer.values());
    Arrays.setAll(values, j -> columns.get(j).clamp(values[j]));
    return Answer.optimal(values, none);
  }

  /**
   * The two sides of the column that is furthest from whole, the nearer first; none if all are
   * whole.
   */
  private static List<Node> branch(
      Program program, Node parent, double[] values, double cost, long count) {
    IntToDoubleFunction fraction = j -> Math.abs(values[j] - Math.rint(values[j]));
    return IntStream.range(0, values.length)
        .filter(j -> program.columns().get(j).integer() && fraction.applyAsDouble(j) > WHOLE)
        .boxed()
        .max(Comparator.comparingDouble(fraction::applyAsDouble))
        .map(
            j -> {
              Node below =
                  new Node(
                      parent, j, Double.NEGATIVE_INFINITY, Math.floor(values[j]), cost, 2 * count);
              Node above =
                  new Node(
                      parent,
                      j,
                      Math.ceil(values[j]),
                      Double.POSITIVE_INFINITY,
                      cost,
                      2 * count + 1);
              return Math.rint(values[j]) < values[j]
                  ? List.of(below, above)
                  : List.of(above, below);
            })
        .orElse(List.of());
  }
}
