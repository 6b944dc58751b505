package org.hfg.solver.march;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hfg.solver.sparse.RowMatrix;

/**
 * The systems for laws of one set of shapes: that of an instant, and those of the implicit steps
 * last used.
 */
final class Regime {
  /** How many unknowns the kept systems may have between them. */
  private static final int KEPT_UNKNOWNS = 400_000;

  final Equations equations;
  final Dependencies dependencies;
  final NetSystem instant;
  private final List<Curve> curves;
  private final Failures failures;
  private final Map<Double, NetSystem> implicit = new LinkedHashMap<>(16, 0.75f, true);
  private NetSystem latest;
  private double latestWeight;

  /**
   * Sets up for laws that hold from a time on, and refuses them if they leave the network
   * ill-posed.
   */
  Regime(List<Law> laws, List<Curve> curves, Failures failures, double time) {
    this.curves = curves;
    this.failures = failures;
    equations = new Equations(failures.network(), laws);
    List<Impulse> impulses = Impulse.all(equations, part -> false);
    if (!impulses.isEmpty()) {
      for (Impulse unlimited : Impulse.all(equations, part -> Store.of(part).isPresent())) {
        throw failures.illPosed(unlimited, time);
      }
    }
    dependencies = new Dependencies(equations, impulses);
    instant = new NetSystem(dependencies.instantMatrix(), curves, failures);
  }

  /** The system in which each store obeys state − weight · rate = right side. */
  NetSystem implicit(double weight) {
    if (latest == null || weight != latestWeight) {
      NetSystem system = implicit.computeIfAbsent(weight, this::assemble);
      if (implicit.size()
          > Math.max(4, Math.min(128, KEPT_UNKNOWNS / (1 + equations.network.size())))) {
        implicit.remove(implicit.keySet().iterator().next());
      }
      latest = system;
      latestWeight = weight;
    }
    return latest;
  }

  private NetSystem assemble(double weight) {
    Network network = equations.network;
    RowMatrix matrix = equations.matrix.copy();
    for (int store = 0; store < network.storeRows.length; store++) {
      matrix.add(network.storeRows[store], -weight, network.rates, store);
    }
    NetSystem system = new NetSystem(matrix, curves, failures);
    if (latest != null) {
      system.solver.borrowPivots(latest.solver);
    }
    return system;
  }
}
