package org.hfg.analysis.response;

import java.util.stream.IntStream;
import org.hfg.analysis.algebra.Combination;
import org.hfg.analysis.algebra.Elimination;
import org.hfg.analysis.algebra.Matrix;
import org.hfg.analysis.lineargraph.IllPosed;
import org.hfg.analysis.statespace.StateSpace;
import org.hfg.core.study.Simulation;

/**
 * The paper's recurrence x[k+1] = x[k] + ΔT (Ax + Bu) + E (u[k+1] − u[k]), with the bracket taken
 * at k for Euler's method and at k + 1 for the backward one. The inputs' derivatives are the same
 * difference quotients as the stores'.
 */
final class EulerFlow implements Flow {
  private final StateSpace space;
  private final Inputs inputs;
  private final Budget budget;
  private final double step;
  private final boolean backward;
  private final Matrix growth;
  private final Matrix drive;
  private final double stepCost;
  private double[] shifted;
  private long row;

  EulerFlow(StateSpace space, Simulation study, Inputs inputs, Budget budget) {
    this.space = space;
    this.inputs = inputs;
    this.budget = budget;
    step = study.step();
    backward = study.method() == Simulation.Method.BACKWARD_EULER;
    growth = backward ? implicit(space.a()) : space.a();
    drive = backward ? implicit(Flow.drive(space)) : Flow.drive(space);
    shifted = Flow.start(space);
    stepCost = inputs.cost() + shifted.length * (shifted.length + inputs.size() + 10.0);
  }

  @Override
  public boolean advanceTo(double time) {
    for (long last = Math.round(time / step); row < last; row++) {
      if (!budget.spend(stepCost)) {
        return false;
      }
      double[] next = shifted.clone();
      growth.addProduct(step, shifted, next);
      drive.addProduct(step, inputs.at((backward ? row + 1 : row) * step), next);
      shifted = Propagator.flushed(next);
    }
    return true;
  }

  @Override
  public Sample sample() {
    return Flow.sample(space, shifted, inputs.at(row * step), rates());
  }

  private double[] rates() {
    long from = backward ? row - 1 : row;
    if (from < 0) {
      return inputs.ratesAt(0);
    }
    double[] before = inputs.at(from * step);
    double[] after = inputs.at((from + 1) * step);
    return IntStream.range(0, before.length)
        .mapToDouble(i -> (after[i] - before[i]) / step)
        .toArray();
  }

  /** Solves (I − ΔT A) X = right. */
  private Matrix implicit(Matrix right) {
    int order = right.rows();
    Elimination system = new Elimination(order, right.columns());
    system.cancelBelow(Elimination.WORKING_PRECISION);
    for (int state = 0; state < order; state++) {
      Combination equation = Combination.of(state);
      for (int other = 0; other < order; other++) {
        equation.plus(-step * space.a().get(state, other), other);
      }
      for (int column = 0; column < right.columns(); column++) {
        equation.plus(-right.get(state, column), order + column);
      }
      if (!system.add(equation)) {
        throw IllPosed.undetermined(space.tree().independentStores().get(state));
      }
    }
    system.substituteBack();
    double[][] solution = new double[order][right.columns()];
    for (int state = 0; state < order; state++) {
      for (Combination.Term term : system.reduce(Combination.of(state)).terms()) {
        solution[state][term.variable() - order] = term.weight().high();
      }
    }
    return Matrix.of(order, right.columns(), (state, column) -> solution[state][column]);
  }
}
