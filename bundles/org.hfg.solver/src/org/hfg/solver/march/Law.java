package org.hfg.solver.march;

import java.util.Optional;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.LinearForm;
import org.hfg.core.expression.MathFunction;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;
import org.hfg.solver.signal.Signals;

/**
 * The law of a source or of an element with an equation. A straight one is across · v + through · f
 * = expression, in which only time occurs. A curved one is expression = 0.
 */
record Law(Part part, Shape shape, Expression expression) {
  /** What of a law enters the matrix of the equations. */
  record Shape(boolean curved, double across, double through) {}

  /** The law of a part, if it has one of this kind. A source that is a decision counts as off. */
  static Optional<Law> of(Part part) {
    if (part.law() instanceof DeviceLaw.AcrossSource source) {
      return Optional.of(source(part, -1, 0, source.value()));
    }
    if (part.law() instanceof DeviceLaw.ThroughSource source) {
      return Optional.of(source(part, 0, 1, source.value()));
    }
    if (part.law() instanceof DeviceLaw.Equation equation) {
      return Optional.of(equation(part, equation.residual()));
    }
    return Optional.empty();
  }

  /** Whether it is an element's equation with no source term, such as that of a switch. */
  boolean isPassive() {
    return part.law() instanceof DeviceLaw.Equation
        && (shape.curved
            || expression instanceof Expression.Constant constant && constant.value() == 0);
  }

  private static Law source(Part part, double across, double through, Optional<Expression> value) {
    return new Law(part, new Shape(false, across, through), value.orElse(Expression.ZERO));
  }

  private static Law equation(Part part, Expression residual) {
    LinearForm form = LinearForm.of(residual).orElse(null);
    if (form != null
        && form.coefficient(part.branch().across()) instanceof Expression.Constant across
        && form.coefficient(part.branch().through()) instanceof Expression.Constant through
        && Double.isFinite(across.value() + through.value())) {
      return new Law(
          part,
          new Shape(false, across.value(), through.value()),
          MathFunction.NEGATE.of(form.constant()));
    }
    return new Law(part, new Shape(true, 1, -1), residual);
  }

  /**
   * The law between two breaks, with its switches as they stand at a time between them. A curved
   * law may become straight.
   */
  Law heldAt(double time) {
    Expression held = Signals.held(expression, time);
    return shape.curved ? equation(part, held) : new Law(part, shape, held);
  }
}
