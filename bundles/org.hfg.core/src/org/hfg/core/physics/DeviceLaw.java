package org.hfg.core.physics;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Operator;

/**
 * The constitutive law of a part, in SI, between the across variable v and the through variable f
 * of its branches. A bond graph arrives in these same terms: a junction that shares an across
 * variable is a point, one that shares a through variable is a {@link Junction}, and a TF or a GY
 * is a {@link Transformer} or a {@link Gyrator} as its two domains require.
 */
public sealed interface DeviceLaw {
  /** −v = value. With no value, the source is a decision of an optimization. */
  record AcrossSource(Optional<Expression> value) implements DeviceLaw {}

  /** f = value. With no value, the source is a decision of an optimization. */
  record ThroughSource(Optional<Expression> value) implements DeviceLaw {}

  /** v = resistance · f, where zero makes a short. */
  record Resistance(double resistance) implements DeviceLaw {}

  /** f = conductance · v, where zero makes a gap. */
  record Conductance(double conductance) implements DeviceLaw {}

  /** An A-type store: capacitance · dv/dt = f, with a positive capacitance and a stated first v. */
  record AcrossStore(double capacitance, OptionalDouble initial) implements DeviceLaw {}

  /**
   * A T-type store: inductance · df/dt = v, with a positive inductance and a stated first f. A
   * spring's inductance is its compliance.
   */
  record ThroughStore(double inductance, OptionalDouble initial) implements DeviceLaw {}

  /** Two branches of one capability, with weights 1 and ratio: v₁ + ratio · v₂ = 0. */
  record Transformer(double ratio) implements DeviceLaw {}

  /** Two branches, each with its own capability: v₁ = ratio · f₂ and −v₂ = ratio · f₁. */
  record Gyrator(double ratio) implements DeviceLaw {}

  /** Any number of branches of one capability, whose weighted across variables sum to zero. */
  record Junction() implements DeviceLaw {}

  /**
   * left = right, in the branch's two variables and time. It may be linear. A dissipator whose
   * value changes with time arrives as this too.
   *
   * @param text the law as the model writes it
   */
  record Equation(Expression left, Expression right, String text) implements DeviceLaw {
    /** What is zero where the law holds. */
    public Expression residual() {
      return Operator.MINUS.of(left, right);
    }
  }
}
