package org.hfg.solver.march;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hfg.core.expression.Variable;
import org.hfg.solver.sparse.RowMatrix;

/**
 * Carries two solutions over the same stretch of time: a coarse one in two steps, and a fine one in
 * four. The fine one gives the rows, by the quartic through its five points. The two never meet
 * again after time zero, so their difference measures the global error.
 */
final class Stride {
  static final int FINE_STEPS = 4;

  /** The weights of Boole's rule. */
  private static final double[] QUADRATURE = {7.0 / 90, 32.0 / 90, 12.0 / 90, 32.0 / 90, 7.0 / 90};

  final Snapshot[] coarse = new Snapshot[3];
  final Snapshot[] fine = new Snapshot[FINE_STEPS + 1];

  /** The columns of the fine solution at each of its points. */
  final double[][] values;

  final RowMatrix columns;

  private final Network network;

  Stride(Network network, List<Variable> variables) {
    this.network = network;
    Arrays.setAll(coarse, i -> new Snapshot(network));
    Arrays.setAll(fine, i -> new Snapshot(network));
    columns = network.rowsOf(variables);
    values = new double[fine.length][variables.size()];
  }

  void readColumns(int point) {
    columns.multiply(fine[point].unknowns(), values[point]);
  }

  /**
   * The columns at a share of the stride, by Newton's forward differences, which keep a constant
   * exact.
   */
  void interpolate(double share, double[] row) {
    double x = FINE_STEPS * Math.max(0, Math.min(1, share));
    if (x == Math.rint(x)) {
      System.arraycopy(values[(int) x], 0, row, 0, row.length);
      return;
    }
    double second = x * (x - 1) / 2;
    double third = second * (x - 2) / 3;
    double fourth = third * (x - 3) / 4;
    for (int i = 0; i < row.length; i++) {
      double rise = values[1][i] - values[0][i];
      double early = thirdDifference(i, 0);
      row[i] =
          values[0][i]
              + x * rise
              + second * (values[2][i] - values[1][i] - rise)
              + third * early
              + fourth * (thirdDifference(i, 1) - early);
    }
  }

  private double thirdDifference(int column, int from) {
    return values[from + 3][column]
        - values[from][column]
        - 3 * (values[from + 2][column] - values[from + 1][column]);
  }

  /**
   * A bound on a column's error of interpolation; a cruder one unless the column is known to be
   * free of kinks.
   */
  double interpolationError(int column, boolean smooth) {
    double early = thirdDifference(column, 0);
    double late = thirdDifference(column, 1);
    // The fourth difference alone vanishes where a wave turns about the middle point.
    double third = Math.max(Math.abs(early), Math.abs(late));
    return smooth ? Math.max(Math.abs(late - early) / 24, third / 100) : third / 3;
  }

  /** How far the two solutions are apart in a column, at a point of the coarse one. */
  double gap(int column, int point) {
    return Math.abs(columns.dot(column, coarse[point].unknowns()) - values[2 * point][column]);
  }

  void book(EnergyLedger ledger, double length) {
    for (int point = 0; point < fine.length; point++) {
      ledger.add(length * QUADRATURE[point], fine[point].unknowns());
    }
  }

  /** Makes the end of this stride the start of the next. */
  void moveOn() {
    Collections.swap(Arrays.asList(coarse), 0, coarse.length - 1);
    Collections.swap(Arrays.asList(fine), 0, FINE_STEPS);
    Collections.swap(Arrays.asList(values), 0, FINE_STEPS);
  }

  /** Goes on from where the stride of a narrower region stands. */
  void takeOver(Stride narrower) {
    carry(narrower.network, narrower.coarse[0], coarse[0]);
    carry(narrower.network, narrower.fine[0], fine[0]);
    readColumns(0);
  }

  private void carry(Network narrower, Snapshot from, Snapshot to) {
    System.arraycopy(from.states(), 0, to.states(), 0, from.states().length);
    System.arraycopy(from.rates(), 0, to.rates(), 0, from.rates().length);
    network.embed(narrower, from.unknowns(), to.unknowns());
  }
}
