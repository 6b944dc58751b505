package org.hfg.analysis.response;

import java.util.stream.IntStream;
import org.hfg.analysis.algebra.Matrix;
import org.hfg.analysis.statespace.StateSpace;

/** Carries the state forward from time zero. */
interface Flow {
  /** Moves on to a later row; false if the work ran out before it. */
  boolean advanceTo(double time);

  /** The values at the row that was reached, just after any jump there. */
  Sample sample();

  /** The state x, the inputs u and their derivatives u′ at one instant. */
  record Sample(double[] state, double[] inputs, double[] rates) {
    double output(StateSpace space, int output) {
      double value = space.c().rowTimes(output, state) + space.d().rowTimes(output, inputs);
      for (int input = 0; input < rates.length; input++) {
        // A derivative may be infinite or undefined where this output has no use for it.
        double weight = space.f().get(output, input);
        value += weight == 0 ? 0 : weight * rates[input];
      }
      return value;
    }
  }

  /** The state less Eu, which no jump of an input changes, at time zero. */
  static double[] start(StateSpace space) {
    return IntStream.range(0, space.states().size())
        .mapToDouble(state -> space.start().get(state, 0))
        .toArray();
  }

  /** What the inputs drive that shifted state with: B + AE. */
  static Matrix drive(StateSpace space) {
    return space.b().plus(1, space.a().times(space.e()));
  }

  /** The sample for a shifted state. */
  static Sample sample(StateSpace space, double[] shifted, double[] inputs, double[] rates) {
    double[] state = shifted.clone();
    space.e().addProduct(1, inputs, state);
    return new Sample(state, inputs, rates);
  }
}
