package org.hfg.exchange.physical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Expression;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;
import org.hfg.core.study.Simulation;

/** Checks that another simulator can run a model, and says what that simulator will not see. */
final class Simulable {
  private Simulable() {}

  /** The warnings of an export to the named format; a model that it cannot hold is refused. */
  static List<Diagnostic> check(SystemModel model, Optional<Simulation> study, String format) {
    if (model.parts().isEmpty()) {
      throw ModelException.wrongInput(
          "not-physical",
          model.span(),
          Words.quote(model.name())
              + " has no physical part, and "
              + format
              + " holds nothing else; try the formats mps, pnml or sysml.");
    }
    model.parts().forEach(part -> requireFunctionOfTime(part, format));
    List<Diagnostic> warnings = new ArrayList<>();
    long others =
        model.net().capabilities().stream().filter(capability -> !capability.isPhysical()).count();
    if (others + model.constraints().size() > 0) {
      warnings.add(
          Diagnostic.warning(
              "not-exported",
              model.span(),
              format
                  + " holds the physical parts alone, without "
                  + Words.count(others, "other capability")
                  + " and "
                  + Words.count(model.constraints().size(), "constraint")
                  + "."));
    }
    if (study.isEmpty()) {
      warnings.add(
          Diagnostic.warning(
              "no-simulation",
              model.span(),
              Words.quote(model.name())
                  + " has no simulation, so the export does not say how long to run."));
    } else if (study.get().method() != Simulation.Method.DEFAULT) {
      warnings.add(
          Diagnostic.warning(
              "method-not-exported",
              study.get().span(),
              "The other tool integrates by its own method, so its results match our default method, and not the method of "
                  + Words.quote(study.get().name())
                  + "."));
    }
    return warnings;
  }

  private static void requireFunctionOfTime(Part part, String format) {
    Optional<Expression> value = Optional.of(Expression.ZERO);
    if (part.law() instanceof DeviceLaw.AcrossSource source) {
      value = source.value();
    } else if (part.law() instanceof DeviceLaw.ThroughSource source) {
      value = source.value();
    } else if (part.law() instanceof DeviceLaw.Equation equation) {
      value = Optional.of(equation.residual());
    }
    if (value.isEmpty() || !value.get().find(Expression.StepSeries.class).isEmpty()) {
      throw ModelException.wrongInput(
          "not-simulable",
          part.span(),
          Words.quote(part.name())
              + (value.isEmpty()
                  ? " is a decision of an optimization"
                  : " has a value for each step of an optimization")
              + ", but "
              + format
              + " needs a function of time.");
    }
  }
}
