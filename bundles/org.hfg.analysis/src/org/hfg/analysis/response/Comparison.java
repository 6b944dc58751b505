package org.hfg.analysis.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.analysis.lineargraph.NormalTree;
import org.hfg.analysis.statespace.StateSpace;
import org.hfg.core.SystemModel;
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
  /** A column that stays below this share of the others in its unit holds nothing but rounding. */
  private static final double NEGLIGIBLE = 1e-7;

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
    StateSpace space =
        StateSpace.of(NormalTree.of(model), simulated.stream().map(Trajectory::variable).toList());
    List<Trajectory> solved =
        StateSpaceSolution.of(space, study, simulated.stream().map(Trajectory::times).toList());
    Map<Dimension, Double> peers = new HashMap<>();
    solved.forEach(
        column -> peers.merge(column.variable().unit().dimension(), largest(column), Math::max));
    List<Column> columns = new ArrayList<>();
    double until = 0;
    boolean complete = true;
    for (int i = 0; i < solved.size(); i++) {
      Trajectory column = solved.get(i);
      columns.add(
          compare(
              simulated.get(i),
              column,
              NEGLIGIBLE * peers.get(column.variable().unit().dimension())));
      until = Math.max(until, Arrays.stream(column.times()).max().orElse(0));
      complete &= column.times().length == simulated.get(i).times().length;
    }
    return new Comparison(List.copyOf(columns), until, complete);
  }

  /** The column in which the two differ by the largest share. */
  public Optional<Column> worst() {
    return columns.stream().max(Comparator.comparingDouble(Column::share));
  }

  private static Column compare(Trajectory simulated, Trajectory solved, double floor) {
    double difference = 0;
    for (int row = 0; row < solved.values().length; row++) {
      difference = Math.max(difference, Math.abs(simulated.values()[row] - solved.values()[row]));
    }
    double scale = Math.max(floor, Math.max(largest(solved), largest(simulated)));
    return new Column(simulated, solved, difference, difference == 0 ? 0 : difference / scale);
  }

  private static double largest(Trajectory column) {
    return Arrays.stream(column.values()).map(Math::abs).max().orElse(0);
  }
}
