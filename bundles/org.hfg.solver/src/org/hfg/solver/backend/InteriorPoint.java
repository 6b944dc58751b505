package org.hfg.solver.backend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;

/**
 * The primal-dual interior point method with a predictor and a corrector (Mehrotra, 1992). It takes
 * a few dozen iterations however long the horizon is, where a first-order method has to pass news
 * along it step by step.
 *
 * <p>Precondition: the program is convex and continuous. Postcondition: an optimal answer meets the
 * optimality conditions to a relative {@value #TOLERANCE}. It cannot prove that there is no
 * optimum, and then only fails.
 */
final class InteriorPoint implements Algorithm {
  private static final int MOST_ITERATIONS = 100;
  private static final double TOLERANCE = 1e-10;
  private static final double DIVERGED = 1e30;

  /** The share of the way to the nearest bound that a step may go. */
  private static final double REACH = 0.995;

  @Override
  public String title() {
    return "interior point";
  }

  @Override
  public boolean isPrecise() {
    return true;
  }

  @Override
  public Answer solve(Program program, Deadline deadline) {
    Iterate point = new Iterate(new NewtonSystem(program));
    for (int iteration = 0; iteration < MOST_ITERATIONS && !deadline.isDue(); iteration++) {
      double error = point.measure();
      if (error <= TOLERANCE) {
        return Answer.optimal(Arrays.copyOf(point.values, program.columns().size()), point.duals);
      } else if (!(error < DIVERGED) || !point.advance()) {
        break;
      }
    }
    return Answer.failed("the interior point method did not converge");
  }

  /**
   * A finite bound on a column, which holds where {@code sign · (value − limit)} is not negative.
   */
  private record Wall(int column, double sign, double limit) {}

  /**
   * The changes of the values followed by the duals, of the walls' gaps, and of their multipliers.
   */
  private record Direction(double[] unknowns, double[] gaps, double[] multipliers) {}

  /** A point whose gaps and multipliers are positive, but which need not meet any equation yet. */
  private static final class Iterate {
    private final NewtonSystem system;
    private final List<Column> columns;
    private final List<Wall> walls = new ArrayList<>();
    private final double[] values;
    private final double[] duals;
    private final double[] gaps;
    private final double[] multipliers;
    private double[] residuals;

    Iterate(NewtonSystem system) {
      this.system = system;
      columns = system.columns();
      for (int j = 0; j < columns.size(); j++) {
        addWall(j, 1, columns.get(j).lower());
        addWall(j, -1, columns.get(j).upper());
      }
      values = columns.stream().mapToDouble(column -> column.clamp(0)).toArray();
      duals = new double[system.equations()];
      gaps = walls.stream().mapToDouble(wall -> Math.max(1, distance(wall))).toArray();
      multipliers = Arrays.stream(gaps).map(gap -> 1 / gap).toArray();
    }

    private void addWall(int column, double sign, double limit) {
      if (Double.isFinite(limit)) {
        walls.add(new Wall(column, sign, limit));
      }
    }

    private double distance(Wall wall) {
      return wall.sign() * (values[wall.column()] - wall.limit());
    }

    /** Finds the residuals, and gives the largest relative error in the optimality conditions. */
    double measure() {
      residuals = system.residuals(values, duals);
      double error = 0;
      double slackness = 0;
      for (int k = 0; k < gaps.length; k++) {
        Wall wall = walls.get(k);
        residuals[wall.column()] += wall.sign() * multipliers[k];
        error =
            Math.max(
                error, Math.abs(distance(wall) - gaps[k]) / (1 + gaps[k] + Math.abs(wall.limit())));
        slackness += gaps[k] * multipliers[k];
      }
      double valueSize = 1 + largest(values);
      double dualSize = 1 + Math.max(largest(duals), largest(multipliers));
      for (int i = 0; i < residuals.length; i++) {
        error =
            Math.max(error, Math.abs(residuals[i]) / (i < values.length ? dualSize : valueSize));
      }
      double cost = 0;
      for (int j = 0; j < values.length; j++) {
        cost += Math.abs(columns.get(j).costAt(values[j]));
      }
      return Math.max(error, slackness / (1 + cost));
    }

    private static double largest(double[] numbers) {
      return Arrays.stream(numbers).map(Math::abs).max().orElse(0);
    }

    /** Takes one step, unless Newton's equations are singular. */
    boolean advance() {
      double[] barrier = new double[values.length];
      double[] targets = new double[gaps.length];
      for (int k = 0; k < gaps.length; k++) {
        barrier[walls.get(k).column()] += multipliers[k] / gaps[k];
        targets[k] = -gaps[k] * multipliers[k];
      }
      if (!system.factor(barrier)) {
        return false;
      }
      Direction predictor = direction(targets);
      double now = slackness(predictor, 0);
      double centre =
          now * StrictMath.pow(slackness(predictor, length(predictor)) / now, 3) / gaps.length;
      Arrays.setAll(
          targets, k -> targets[k] + centre - predictor.gaps()[k] * predictor.multipliers()[k]);
      Direction step = direction(targets);
      double length = length(step);
      Arrays.setAll(values, j -> values[j] + length * step.unknowns()[j]);
      Arrays.setAll(duals, i -> duals[i] + length * step.unknowns()[values.length + i]);
      Arrays.setAll(gaps, k -> gaps[k] + length * step.gaps()[k]);
      Arrays.setAll(multipliers, k -> multipliers[k] + length * step.multipliers()[k]);
      return true;
    }

    /** Newton's direction towards the given change in each product of a gap and its multiplier. */
    private Direction direction(double[] targets) {
      double[] rightSide = residuals.clone();
      double[] gapChanges = new double[gaps.length];
      for (int k = 0; k < gaps.length; k++) {
        Wall wall = walls.get(k);
        gapChanges[k] = distance(wall) - gaps[k];
        rightSide[wall.column()] +=
            wall.sign() * (targets[k] - multipliers[k] * gapChanges[k]) / gaps[k];
      }
      double[] unknowns = system.solve(rightSide);
      double[] multiplierChanges = new double[gaps.length];
      for (int k = 0; k < gaps.length; k++) {
        gapChanges[k] += walls.get(k).sign() * unknowns[walls.get(k).column()];
        multiplierChanges[k] = (targets[k] - multipliers[k] * gapChanges[k]) / gaps[k];
      }
      return new Direction(unknowns, gapChanges, multiplierChanges);
    }

    private double length(Direction direction) {
      double steepest = 0;
      for (int k = 0; k < gaps.length; k++) {
        steepest = Math.max(steepest, -direction.gaps()[k] / gaps[k]);
        steepest = Math.max(steepest, -direction.multipliers()[k] / multipliers[k]);
      }
      return Math.min(1, REACH / steepest);
    }

    private double slackness(Direction direction, double length) {
      double sum = 0;
      for (int k = 0; k < gaps.length; k++) {
        sum +=
            (gaps[k] + length * direction.gaps()[k])
                * (multipliers[k] + length * direction.multipliers()[k]);
      }
      return sum;
    }
  }
}
