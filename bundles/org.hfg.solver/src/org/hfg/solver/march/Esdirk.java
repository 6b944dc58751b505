package org.hfg.solver.march;

import java.util.Arrays;

/**
 * One step of the implicit part of ARK4(3)6L[2]SA (Kennedy and Carpenter, 2003): a Runge–Kutta
 * method of order four that is L-stable and stiffly accurate, has an embedded method of order
 * three, and uses one matrix for all five implicit stages. It starts from consistent states and
 * rates, and ends with such.
 */
final class Esdirk {
  private static final double DIAGONAL = 0.25;
  private static final double[] TIMES = {0, 0.5, 83.0 / 250, 31.0 / 50, 17.0 / 20, 1};
  private static final double[][] WEIGHTS = {
    {},
    {0.25},
    {8611.0 / 62500, -1743.0 / 31250},
    {5012029.0 / 34652500, -654441.0 / 2922500, 174375.0 / 388108},
    {
      15267082809.0 / 155376265600.0,
      -71443401.0 / 120774400,
      730878875.0 / 902184768,
      2285395.0 / 8070912
    },
    {82889.0 / 524892, 0, 15625.0 / 83664, 69875.0 / 102672, -2260.0 / 8211, DIAGONAL}
  };
  private static final double[] EMBEDDED = {
    4586570599.0 / 29645900160.0,
    0,
    178811875.0 / 945068544,
    814220225.0 / 1159782912,
    -3700637.0 / 11593932,
    61727.0 / 225920
  };
  private static final int LAST = TIMES.length - 1;
  private static final int ITERATIONS = 30;

  private final NetSolver solver;
  private final double[][] rates;
  private final double[] base;
  private double length;

  Esdirk(NetSolver solver) {
    this.solver = solver;
    base = new double[solver.network.stores.size()];
    rates = new double[TIMES.length][base.length];
  }

  /** Steps from one snapshot to another, and tells whether every stage was solved. */
  boolean step(Snapshot from, double start, double end, double stepLength, Snapshot to) {
    length = stepLength;
    double weight = DIAGONAL * length;
    rates[0] = from.rates();
    rates[LAST] = to.rates();
    if (!solver.isLinear()) {
      System.arraycopy(from.unknowns(), 0, to.unknowns(), 0, to.unknowns().length);
    }
    for (int stage = 1; stage <= LAST; stage++) {
      System.arraycopy(from.states(), 0, base, 0, base.length);
      for (int earlier = 0; earlier < stage; earlier++) {
        StateMatrix.addTo(base, length * WEIGHTS[stage][earlier], rates[earlier]);
      }
      double time = stage == LAST ? end : start + TIMES[stage] * (end - start);
      if (!solver.step(weight, time, base, to.unknowns(), ITERATIONS)) {
        return false;
      }
      solver.network.states.multiply(to.unknowns(), to.states());
      findRates(to.states(), 1 / weight, rates[stage]);
    }
    return true;
  }

  /**
   * Rates come from the stage's own equation, since the laws would magnify rounding in a stiff
   * model.
   */
  private void findRates(double[] states, double inverseWeight, double[] stageRates) {
    for (int i = 0; i < states.length; i++) {
      stageRates[i] = (states[i] - base[i]) * inverseWeight;
    }
  }

  /** The estimate of the last step's error in each state. */
  void estimateError(double[] errors) {
    Arrays.fill(errors, 0);
    for (int stage = 0; stage <= LAST; stage++) {
      StateMatrix.addTo(errors, length * (WEIGHTS[LAST][stage] - EMBEDDED[stage]), rates[stage]);
    }
  }
}
