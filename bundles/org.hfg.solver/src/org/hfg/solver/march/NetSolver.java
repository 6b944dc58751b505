package org.hfg.solver.march;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hfg.core.expression.Valuation;
import org.hfg.core.source.ModelException;

/**
 * Solves the net at one time: for given states, or at the end of an implicit step. Every method
 * marches with these two.
 */
final class NetSolver {
  /** Newton iterations where no shorter step can be tried in their place. */
  static final int PATIENT = 300;

  private static final int KEPT_REGIMES = 8;

  final Network network;
  final Failures failures;
  private final Map<List<Law.Shape>, Regime> regimes = new LinkedHashMap<>(16, 0.75f, true);
  private final Curve[] curves;
  private List<Law> laws;
  private Regime regime;
  private NetSystem last;
  private double[] instant;

  NetSolver(Failures failures) {
    this.failures = failures;
    network = failures.network();
    curves = network.laws.stream().map(law -> new Curve(law.part())).toArray(Curve[]::new);
  }

  /**
   * Takes the laws that hold from a time on; those of time zero are checked against the stated
   * initial values.
   */
  void use(List<Law> holding, double time) {
    laws = holding;
    List<Curve> curved = new ArrayList<>();
    for (int i = 0; i < curves.length; i++) {
      if (laws.get(i).shape().curved()) {
        curves[i].follow(laws.get(i).expression());
        curved.add(curves[i]);
      }
    }
    regime =
        regimes.computeIfAbsent(
            laws.stream().map(Law::shape).toList(),
            shapes -> new Regime(laws, curved, failures, time));
    if (regimes.size() > KEPT_REGIMES) {
      regimes.remove(regimes.keySet().iterator().next());
    }
    instant = new double[regime.instant.rightSide.length];
    if (time == 0 && !regime.dependencies.impulses.isEmpty()) {
      Initials.check(regime.equations);
    }
  }

  Regime regime() {
    return regime;
  }

  List<Law> laws() {
    return laws;
  }

  boolean isLinear() {
    return regime.instant.tangents.isEmpty();
  }

  /** The system that was solved last. */
  NetSystem last() {
    return last;
  }

  /**
   * Solves state − weight · rate = base for the unknowns, which hold a guess, and tells whether
   * that succeeded.
   */
  boolean step(double weight, double time, double[] base, double[] unknowns, int iterations) {
    last = regime.implicit(weight);
    load(time, base);
    return last.solve(time, unknowns, iterations);
  }

  /**
   * Finds the unknowns just after an instant from the states just before it, and tells whether that
   * succeeded.
   *
   * @param slope the rate of change of a law's right side, which only dependent stores ask for
   */
  boolean settle(double time, double[] states, ToDoubleFunction<Law> slope, double[] unknowns) {
    last = regime.instant;
    load(time, states);
    Dependencies dependencies = regime.dependencies;
    double[] slopes = new double[laws.size()];
    for (int law : dependencies.differentiated) {
      slopes[law] = slope.applyAsDouble(laws.get(law));
      if (!Double.isFinite(slopes[law])) {
        throw failures.noSlope(laws.get(law).part(), time);
      }
    }
    for (int i = 0; i < dependencies.impulses.size(); i++) {
      last.rightSide[unknowns.length + i] = -dependencies.sources.dot(i, slopes);
    }
    System.arraycopy(unknowns, 0, instant, 0, unknowns.length);
    boolean solved = last.solve(time, instant, PATIENT);
    System.arraycopy(instant, 0, unknowns, 0, unknowns.length);
    return solved;
  }

  /** The strength with which an impulse acted at the last settled instant. */
  double strength(int impulse) {
    return instant[network.size() + impulse];
  }

  private void load(double time, double[] states) {
    double[] rightSide = last.rightSide;
    int[] rows = network.storeRows;
    for (int store = 0; store < rows.length; store++) {
      rightSide[rows[store]] = states[store];
    }
    Valuation at = Valuation.at(time);
    for (Law law : laws) {
      if (!law.shape().curved()) {
        double value = law.expression().evaluate(at);
        if (!Double.isFinite(value)) {
          throw failures.noValue(law.part(), time);
        }
        rightSide[network.rowOf(law.part().branch())] = value;
      }
    }
  }

  /** How the unknowns of a solved system answer to a small change in its stores' right sides. */
  double[] response(NetSystem system, double[] change) {
    double[] response = new double[system.rightSide.length];
    for (int store = 0; store < change.length; store++) {
      response[network.storeRows[store]] = change[store];
    }
    system.solver.estimate(response, response);
    return response;
  }

  /** Notes a point of the solution. */
  void accept(double time, double[] unknowns) {
    for (Tangent tangent : regime.instant.tangents) {
      int branch = tangent.curve.part.branch().index();
      tangent.curve.accept(
          time, network.across.dot(branch, unknowns), network.through.dot(branch, unknowns));
    }
  }

  /** Refuses a solution that has left the range in which a law has a value. */
  void checkRanges() {
    for (Curve curve : curves) {
      if (curve.strayedAt().isPresent()) {
        throw failures.negativeRoot(curve.part, curve.strayedAt().getAsDouble());
      }
    }
  }

  /** The failure to report after a solve that did not succeed. */
  ModelException unsolved(double time) {
    checkRanges();
    return failures.unsolved(last.unsolved(), time);
  }
}
