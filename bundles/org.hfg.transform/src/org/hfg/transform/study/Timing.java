package org.hfg.transform.study;

import java.util.Optional;
import java.util.Set;
import org.hfg.core.expression.Variable;
import org.hfg.core.source.Limits;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.core.unit.Quantity;
import org.hfg.model.Simulation;
import org.hfg.model.Study;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.setting.Assignments;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.unit.UnitNames;
import org.hfg.transform.value.Context;
import org.hfg.transform.value.Reading;
import org.hfg.transform.value.Value;

/**
 * The settings of a study, which are read before the system because its settings depend on them.
 *
 * @param length a simulation's duration, or all the steps of an optimization
 * @param unit the unit in which a reader wants its time
 */
public record Timing(
    Study study,
    Assignments written,
    Quantity step,
    Span stepSpan,
    double length,
    CompoundUnit unit) {
  /** Enough to tell a count of steps from the limit that it passes. */
  private static final int STEP_DIGITS = 9;

  /** A longer horizon of seconds or minutes reads better in hours. */
  private static final double HOURS_FROM = 3 * 3600;

  private static final Set<Variable.Kind> PHYSICAL =
      Set.of(Variable.Kind.POTENTIAL, Variable.Kind.ACROSS, Variable.Kind.THROUGH);

  static Timing read(Study study, Scope system, Context context) {
    boolean simulates = study instanceof Simulation;
    Span span = context.trace().name(study);
    Assignments written =
        new Assignments(
            study,
            (simulates ? "the simulation " : "the optimization ") + Words.quote(study.getName()),
            system,
            context);
    Optional<Reading> step =
        context
            .problems()
            .attempt(
                () -> {
                  Reading value =
                      written.read(written.require("step", simulates ? "1 [ms]" : "1 [h]", span));
                  return (simulates || !value.value().unit().isPlain()
                          ? value.in(CompoundUnit.SECOND)
                          : value)
                      .constant()
                      .finite()
                      .positive();
                });
    Reading extent =
        simulates
            ? written
                .read(written.require("duration", "1 [s]", span))
                .in(CompoundUnit.SECOND)
                .constant()
                .positive()
            : steps(written, span);
    Value stepValue = step.orElseThrow(Mistake::followOn).value();
    Span stepSpan = context.trace().of(written.get("step").orElseThrow());
    if (simulates) {
      checkRows(extent, step.orElseThrow());
      return new Timing(
          study,
          written,
          stepValue.quantity().orElseThrow(),
          stepSpan,
          extent.number(),
          named(extent.value().unit()));
    }
    double length = extent.number() * stepValue.number();
    CompoundUnit unit = named(stepValue.unit());
    return new Timing(
        study,
        written,
        stepValue.quantity().orElseThrow(),
        stepSpan,
        length,
        !unit.isPlain() && unit.scale() < 3600 && length >= HOURS_FROM
            ? UnitNames.known("h")
            : unit);
  }

  /** The unit itself if it is a single symbol, and not a product such as [1/Hz]. */
  private static CompoundUnit named(CompoundUnit unit) {
    return unit.unit().symbol().matches("\\p{L}*") ? unit : CompoundUnit.SECOND;
  }

  private static Reading steps(Assignments written, Span span) {
    Reading steps =
        written
            .read(written.require("steps", "24", span))
            .in(CompoundUnit.PLAIN)
            .constant()
            .require(
                number -> number >= 1 && Math.abs(number - Math.rint(number)) <= 1e-9 * number,
                "must be a whole number of at least 1");
    if (steps.number() > Limits.OPTIMIZATION_STEPS) {
      throw steps.mistake(
          "too-many-steps",
          "is "
              + Words.number(steps.number(), STEP_DIGITS)
              + ", which passes the limit of "
              + Words.count(Limits.OPTIMIZATION_STEPS, "step")
              + ".");
    }
    return steps;
  }

  private static void checkRows(Reading duration, Reading step) {
    double steps = duration.number() / step.number();
    if (steps > Limits.SIMULATION_STEPS) {
      throw duration.mistake(
          "too-many-steps",
          "is "
              + Words.number(steps, STEP_DIGITS)
              + " steps of "
              + step.text()
              + ", which passes the limit of "
              + Words.count(Limits.SIMULATION_STEPS, "step")
              + ". Shorten it, or lengthen the step.");
    } else if (steps < 1 - 1e-12) {
      step.context()
          .problems()
          .warning(
              "single-row",
              step.span(),
              step.subject()
                  + " is "
                  + step.text()
                  + ", which is longer than its duration of "
                  + duration.text()
                  + ", so the only row is at time zero.");
    }
  }

  boolean simulates() {
    return study instanceof Simulation;
  }

  boolean hasValueOf(Variable variable) {
    return !simulates() || PHYSICAL.contains(variable.kind());
  }

  boolean isPlain() {
    return unit.isPlain();
  }

  /** The steps of an optimization. */
  int steps() {
    return (int) Math.round(length / step.si());
  }
}
