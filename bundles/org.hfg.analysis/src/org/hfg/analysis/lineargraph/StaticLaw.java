package org.hfg.analysis.lineargraph;

import java.util.Optional;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.LinearForm;
import org.hfg.core.expression.MathFunction;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;

/**
 * The law {@code across · v + through · f = u} of a source, a dissipator or a linear equation.
 *
 * @param driven whether u is an input of the system; if not, it is zero
 * @param value u, unless it is a decision of an optimization
 */
public record StaticLaw(double across, double through, boolean driven, Optional<Expression> value) {
  /** A part's law in this form, if it has one with constant coefficients. */
  public static Optional<StaticLaw> of(Part part) {
    DeviceLaw law = part.law();
    if (law instanceof DeviceLaw.AcrossSource source) {
      return Optional.of(new StaticLaw(-1, 0, true, source.value()));
    } else if (law instanceof DeviceLaw.ThroughSource source) {
      return Optional.of(new StaticLaw(0, 1, true, source.value()));
    } else if (law instanceof DeviceLaw.Resistance resistor) {
      return Optional.of(
          new StaticLaw(1, -resistor.resistance(), false, Optional.of(Expression.ZERO)));
    } else if (law instanceof DeviceLaw.Conductance damper) {
      return Optional.of(
          new StaticLaw(-damper.conductance(), 1, false, Optional.of(Expression.ZERO)));
    } else if (law instanceof DeviceLaw.Equation equation) {
      return LinearForm.of(equation.residual()).flatMap(form -> of(form, part.branch()));
    }
    return Optional.empty();
  }

  private static Optional<StaticLaw> of(LinearForm form, Branch branch) {
    if (form.coefficient(branch.across()) instanceof Expression.Constant across
        && form.coefficient(branch.through()) instanceof Expression.Constant through) {
      Expression value = MathFunction.NEGATE.of(form.constant());
      boolean zero = value instanceof Expression.Constant constant && constant.value() == 0;
      return Optional.of(new StaticLaw(across.value(), through.value(), !zero, Optional.of(value)));
    }
    return Optional.empty();
  }
}
