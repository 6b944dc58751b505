package org.hfg.solver.sparse;

import java.util.Arrays;
import java.util.Optional;

/**
 * Solves with a square matrix whose values may change. It keeps its pivots for as long as they
 * serve, and refines a solution until each equation holds to {@link #accuracy} of its own terms
 * (Oettli and Prager's measure; Skeel, 1980). A large system that needs no refinement is only
 * checked now and then.
 */
public final class LinearSolver {
  /** The share of the largest unknown by which any equation may be missed. */
  public static final double SLACK = 1e-30;

  private static final double SOUND_PIVOT = 1e-6;
  private static final int ALWAYS_CHECKED = 500;
  private static final int CHECK_EVERY = 64;
  private static final int MOST_REFINEMENTS = 4;

  private final RowMatrix matrix;
  private final double[] residual;
  private LuFactors factors;
  private boolean freshPivots;
  private int untilCheck;

  public LinearSolver(RowMatrix matrix) {
    this.matrix = matrix;
    residual = new double[matrix.rows()];
  }

  /** Starts from the pivots of a solver whose matrix has the same pattern. */
  public void borrowPivots(LinearSolver other) {
    if (other.factors != null) {
      factors = new LuFactors(other.factors.order());
    }
  }

  /** The share of an equation's terms by which a solution may miss it. */
  public double accuracy() {
    return Math.max(2e-14, 2e-15 * residual.length);
  }

  /**
   * Factors the matrix's present values, and tells whether it is regular. Only then may one solve.
   */
  public boolean factor() {
    untilCheck = 0;
    freshPivots = false;
    return factors != null && factors.factor(matrix) >= SOUND_PIVOT || choosePivots();
  }

  private boolean choosePivots() {
    freshPivots = true;
    Optional<LuFactors> chosen =
        PivotOrder.of(matrix).map(LuFactors::new).filter(fresh -> fresh.factor(matrix) > 0);
    factors = chosen.orElse(factors);
    return chosen.isPresent();
  }

  /** Solves without a check, for an estimate. The two arrays may be one. */
  public void estimate(double[] rightSide, double[] solution) {
    factors.solve(rightSide, solution);
  }

  /** Solves as well as the arithmetic allows. */
  public void solve(double[] rightSide, double[] solution) {
    factors.solve(rightSide, solution);
    if (untilCheck-- > 0) {
      return;
    }
    untilCheck = 0;
    if (isAccurate(rightSide, solution, 0)) {
      untilCheck = residual.length > ALWAYS_CHECKED && !isZero(solution) ? CHECK_EVERY : 0;
    } else if (!refine(rightSide, solution) && !freshPivots && choosePivots()) {
      solve(rightSide, solution);
    }
  }

  /**
   * An equation whose terms are all rounding error, such as that of a dead end, holds once they
   * have shrunk.
   */
  private boolean refine(double[] rightSide, double[] solution) {
    for (int round = 0; round < MOST_REFINEMENTS; round++) {
      factors.solve(residual, residual);
      double largest = 0;
      for (int i = 0; i < residual.length; i++) {
        solution[i] += residual[i];
        largest = Math.max(largest, Math.abs(solution[i]));
      }
      if (isAccurate(rightSide, solution, SLACK * largest)) {
        return true;
      }
    }
    return false;
  }

  private boolean isAccurate(double[] rightSide, double[] solution, double slack) {
    double accuracy = accuracy();
    double floor = slack + 1e30 * LuFactors.NEGLIGIBLE;
    boolean accurate = true;
    for (int row = 0; row < residual.length; row++) {
      double sum = rightSide[row];
      double terms = Math.abs(sum);
      for (int p = matrix.starts[row]; p < matrix.starts[row + 1]; p++) {
        double term = matrix.values[p] * solution[matrix.columnOf[p]];
        sum -= term;
        terms += Math.abs(term);
      }
      residual[row] = sum;
      accurate &= Math.abs(sum) <= accuracy * terms + floor;
    }
    return accurate;
  }

  private static boolean isZero(double[] vector) {
    return Arrays.stream(vector).allMatch(value -> value == 0);
  }
}
