package org.hfg.analysis.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.analysis.lineargraph.ElementKind;
import org.hfg.analysis.lineargraph.NormalTree;
import org.hfg.analysis.statespace.StateSpace;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.physics.Branch;
import org.hfg.core.result.Trajectory;
import org.hfg.core.study.Simulation;
import org.hfg.core.unit.Dimension;

/**
 * The paper's figure: a simulation of the HFNMCF beside the solution of the state equation, which
 * is computed without any of the solver's code.
 *
 * @param until the last time compared
 * @param complete false if the run is so long that only its start was compared
 */
public record Comparison(List<Column> columns, double until, boolean complete) {
  /**
   * A column is measured against at least this share of the largest value in its unit, and one that
   * should be zero against all of it.
   */
  private static final double NEGLIGIBLE = 1e-7;

  /** Columns that are this far below all others, and unlike each other, hold only rounding. */
  private static final double ROUNDING = 1e-11;

  private static final double UNLIKE = 0.01;

  /**
   * One variable, as both methods give it at the same times.
   *
   * @param difference the largest difference, in SI
   * @param share that difference as a share of the column's largest value
   */
  public record Column(
      Trajectory simulated, Trajectory stateSpace, double difference, double share) {}

  /**
   * Solves the state equation at the times of the given columns of a study.
   *
   * @throws ModelException if the model has no state space
   */
  public static Comparison of(SystemModel model, Simulation study, List<Trajectory> simulated) {
    List<Trajectory> solved = solve(NormalTree.of(model), study, simulated);
    Map<Dimension, Double> peers = new HashMap<>();
    solved.forEach(
        column -> peers.merge(column.variable().unit().dimension(), largest(column), Math::max));
    List<Column> columns = new ArrayList<>();
    double until = 0;
    boolean complete = true;
    for (int i = 0; i < simulated.size(); i++) {
      Trajectory column = solved.get(i);
      columns.add(compare(simulated.get(i), column, peers));
      until = Math.max(until, Arrays.stream(column.times()).max().orElse(0));
      complete &= column.times().length == simulated.get(i).times().length;
    }
    return new Comparison(List.copyOf(columns), until, complete);
  }

  /** The column in which the two differ by the largest share. */
  public Optional<Column> worst() {
    return columns.stream().max(Comparator.comparingDouble(Column::share));
  }

  /**
   * Solves for the given columns, and after them for the sources and stores, which set the scales.
   */
  private static List<Trajectory> solve(
      NormalTree tree, Simulation study, List<Trajectory> columns) {
    List<Variable> outputs = new ArrayList<>(columns.stream().map(Trajectory::variable).toList());
    List<double[]> times = new ArrayList<>(columns.stream().map(Trajectory::times).toList());
    for (Branch branch : tree.graph().branches()) {
      ElementKind kind = tree.graph().kind(branch);
      if (!columns.isEmpty() && (kind.isSource() || kind.isStore())) {
        outputs.add(tree.contains(branch) ? branch.across() : branch.through());
        times.add(times.get(0));
      }
    }
    return StateSpaceSolution.of(StateSpace.of(tree, outputs), study, times);
  }

  private static Column compare(
      Trajectory simulated, Trajectory solved, Map<Dimension, Double> peers) {
    double difference = 0;
    for (int row = 0; row < solved.values().length; row++) {
      difference = Math.max(difference, Math.abs(simulated.values()[row] - solved.values()[row]));
    }
    double floor =
        (largest(solved) == 0 ? 1 : NEGLIGIBLE) * peers.get(solved.variable().unit().dimension());
    double scale = Math.max(floor, Math.max(largest(solved), largest(simulated)));
    double overall = Collections.max(peers.values());
    if (scale < ROUNDING * overall && difference > UNLIKE * scale) {
      scale = overall;
    }
    return new Column(simulated, solved, difference, difference == 0 ? 0 : difference / scale);
  }

  private static double largest(Trajectory column) {
    return Arrays.stream(column.values()).map(Math::abs).max().orElse(0);
  }
}
