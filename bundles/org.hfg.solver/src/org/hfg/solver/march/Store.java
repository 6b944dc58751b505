package org.hfg.solver.march;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hfg.core.expression.Variable;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;

/**
 * A part with a state x, which obeys capacity · dx/dt = its other variable.
 *
 * @param holdsAcross whether the state is the across variable and not the through variable
 */
record Store(Part part, boolean holdsAcross, double capacity, OptionalDouble initial) {
  static Optional<Store> of(Part part) {
    if (part.law() instanceof DeviceLaw.AcrossStore law) {
      return Optional.of(new Store(part, true, law.capacitance(), law.initial()));
    }
    if (part.law() instanceof DeviceLaw.ThroughStore law) {
      return Optional.of(new Store(part, false, law.inductance(), law.initial()));
    }
    return Optional.empty();
  }

  Variable variable() {
    return holdsAcross ? part.branch().across() : part.branch().through();
  }

  /** A value of the state as a reader would like it. */
  String show(double state) {
    return variable().unit().show(variable().shown(state));
  }
}
