package org.hfg.solver.march;

import java.util.List;
import org.hfg.core.physics.Part;
import org.hfg.solver.sparse.LinearSolver;
import org.hfg.solver.sparse.RowMatrix;

/**
 * One square system of the march, with its factors. Straight laws need one substitution.
 *
 * <p>Curved laws need Newton's method. It is damped by moving each law's point along the load line
 * of the network back onto its curve, which solves a single law at once, however steep it is.
 */
final class NetSystem {
  /** With more laws than this, one solve finds the load lines of several. */
  private static final int LOAD_LINE_GROUPS = 13;

  private static final double MOST_STEEPENED = 1e-4;

  final RowMatrix matrix;
  final LinearSolver solver;
  final double[] rightSide;
  final List<Tangent> tangents;
  private final Failures failures;
  private boolean factored;
  private boolean hasLoadLines;
  private Part unsolved;

  NetSystem(RowMatrix matrix, List<Curve> curves, Failures failures) {
    this.matrix = matrix;
    this.failures = failures;
    solver = new LinearSolver(matrix);
    rightSide = new double[matrix.rows()];
    tangents = curves.stream().map(curve -> new Tangent(failures.network(), curve)).toList();
  }

  /**
   * Solves for the right side as it stands, from the guess in {@code unknowns}.
   *
   * @return whether the curved laws, if there are any, were met within the given iterations
   */
  boolean solve(double time, double[] unknowns, int iterations) {
    if (!tangents.isEmpty()) {
      return iterate(time, unknowns, iterations);
    }
    factored = factored || solver.factor();
    if (!factored) {
      throw failures.undetermined(matrix, time);
    }
    solver.solve(rightSide, unknowns);
    return true;
  }

  /** The part whose law the last solve did not meet. */
  Part unsolved() {
    return unsolved;
  }

  boolean isFactored() {
    return factored;
  }

  private boolean iterate(double time, double[] unknowns, int iterations) {
    unsolved = tangents.get(0).curve.part;
    for (Tangent tangent : tangents) {
      tangent.curve.setTime(time);
      tangent.moveTo(unknowns, Tangent.PRECISION);
    }
    double[] previous = new double[rightSide.length];
    for (int iteration = 0; iteration < iterations && linearize(); iteration++) {
      solver.solve(rightSide, unknowns);
      // Rounding can keep a solution from coming as near as is asked at first.
      if (meetsLaws(
          unknowns,
          Tangent.PRECISION * Math.min(1e3, Math.scalb(1.0, Math.max(0, iteration - 8))))) {
        return true;
      }
      if (iteration > 6 && iteration % 3 != 0) {
        stepBack(unknowns, previous, iteration);
      }
      System.arraycopy(unknowns, 0, previous, 0, previous.length);
      if (!hasLoadLines || iteration > 0) {
        findLoadLines();
      }
      tangents.forEach(Tangent::project);
    }
    return false;
  }

  /**
   * Breaks a cycle among several laws by taking only a part of the step, and another part each
   * time.
   */
  private void stepBack(double[] unknowns, double[] previous, int iteration) {
    double share = 1.0 / (2 + iteration % 5);
    for (int i = 0; i < previous.length; i++) {
      unknowns[i] = previous[i] + share * (unknowns[i] - previous[i]);
    }
    meetsLaws(unknowns, Tangent.PRECISION);
  }

  /**
   * Where only open parts hold a piece of the network, as blocking diodes hold the far side of a
   * bridge, their slopes are lost in rounding. They are then steepened until the matrix is regular,
   * which changes the path of the iteration and not the laws that end it.
   */
  private boolean linearize() {
    for (double flattest = Tangent.FLATTEST; flattest < MOST_STEEPENED; flattest *= 1e3) {
      for (Tangent tangent : tangents) {
        factored &= !tangent.linearize(matrix, rightSide, flattest);
      }
      factored = factored || solver.factor();
      if (factored) {
        return true;
      }
    }
    return false;
  }

  private boolean meetsLaws(double[] unknowns, double precision) {
    boolean met = true;
    for (Tangent tangent : tangents) {
      if (!tangent.moveTo(unknowns, precision)) {
        met = false;
        unsolved = tangent.curve.part;
      }
    }
    return met;
  }

  private void findLoadLines() {
    hasLoadLines = true;
    for (int group = 0; group < Math.min(LOAD_LINE_GROUPS, tangents.size()); group++) {
      double[] response = new double[rightSide.length];
      for (int i = group; i < tangents.size(); i += LOAD_LINE_GROUPS) {
        response[tangents.get(i).row] = 1;
      }
      solver.estimate(response, response);
      for (int i = group; i < tangents.size(); i += LOAD_LINE_GROUPS) {
        tangents.get(i).setFreedom(response);
      }
    }
  }
}
