package org.hfg.solver.march;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The solution at one time: the stores' states, their rates of change, and all unknowns. */
record Snapshot(double[] states, double[] rates, double[] unknowns) {
  /** The length, in rows, of the implicit step that stands in for an instant. */
  private static final double MOMENT = 1e-8;

  /** Larger values are taken to be on their way to infinity; their squares must still be finite. */
  private static final double LARGEST = 1e150;

  /** The stores at their initial values, before time zero. */
  Snapshot(Network network) {
    this(network.initialStates(), new double[network.stores.size()], new double[network.size()]);
  }

  boolean isBounded() {
    for (double value : unknowns) {
      if (!(Math.abs(value) < LARGEST)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Makes the jump, if any, that the laws of an instant ask for, and finds the values just after
   * it.
   *
   * <p>The states alone do not fix the force of stuck friction, or the voltage of a blocking diode
   * behind a coil. Such values come from two very short implicit steps.
   *
   * @return whether the solver's impulses made the jump, and not those steps
   */
  boolean restart(NetSolver solver, double time, ToDoubleFunction<Law> slope) {
    Network network = solver.network;
    double moment = MOMENT * solver.failures.study().step();
    double[] after = states.clone();
    boolean stepped =
        !solver.isLinear() && solver.step(moment, time, states, unknowns, NetSolver.PATIENT);
    if (stepped) {
      network.states.multiply(unknowns, after);
      stepped = solver.step(moment, time + moment, after, unknowns, NetSolver.PATIENT);
    }
    double[] limit = unknowns.clone();
    List<Tangent> tangents = stepped ? solver.last().tangents : List.of();
    if (!stepped) {
      Arrays.fill(unknowns, 0);
    }
    boolean settled = solver.settle(time, states, slope, unknowns);
    if (!settled && !stepped) {
      throw solver.unsolved(time);
    }
    settled &=
        tangents.stream().noneMatch(tangent -> tangent.isRigid() && tangent.differsIn(unknowns));
    if (!settled) {
      System.arraycopy(limit, 0, unknowns, 0, limit.length);
      System.arraycopy(after, 0, states, 0, after.length);
    } else if (!solver.regime().dependencies.impulses.isEmpty()) {
      network.states.multiply(unknowns, states);
    }
    network.rates.multiply(unknowns, rates);
    if (!isBounded()) {
      throw solver.failures.diverged(after, time);
    }
    return settled;
  }
}
