package org.hfg.transform.value;

import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;
import org.hfg.core.unit.Quantity;
import org.hfg.model.Expression;
import org.hfg.model.NumberLiteral;
import org.hfg.model.UnitExpression;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.unit.CompoundUnit;

/**
 * A value on its way into a setting or a law, with the checks that it can be put to.
 *
 * @param subject how a message begins to speak of it
 * @param cause the parameter that it merely names, or else its source: what the user has to mend
 */
public record Reading(
    Value value, Expression source, String subject, EObject cause, Context context) {
  public Span span() {
    return context.trace().of(source);
  }

  /** A mistake whose message is the subject and then the given words. */
  public Mistake mistake(String code, String predicate) {
    return Mistake.at(code, span(), subject + " " + predicate).causedBy(cause);
  }

  /** Requires the dimension of a unit. */
  public Reading in(CompoundUnit wanted) {
    if (!value.fits(wanted.dimension())) {
      throw wrongUnit(wanted, "");
    }
    return this;
  }

  /** Requires the dimension of a unit that is built from the model's unit of time. */
  public Reading timed(UnaryOperator<CompoundUnit> wanted) {
    Clock clock = context.clock();
    CompoundUnit unit = wanted.apply(clock.unit());
    if (value.fits(unit.dimension())) {
      return this;
    }
    boolean fitsOtherClock =
        value.fits(
            wanted.apply((clock == Clock.PLAIN ? Clock.SECONDS : Clock.PLAIN).unit()).dimension());
    if (!fitsOtherClock) {
      throw wrongUnit(unit, "");
    } else if (clock != Clock.UNKNOWN) {
      throw clock == Clock.PLAIN
          ? wrongUnit(unit, " The study's step has no unit, so time is a plain number here.")
              .causedBy(clock)
          : wrongUnit(unit, " The study's step has a unit, so time has one here too.");
    }
    return this;
  }

  /** The mistake of having another dimension than a unit's. */
  public Mistake wrongUnit(CompoundUnit wanted, String advice) {
    String need =
        wanted.isPlain() ? "a plain number" : "in " + wanted + " or a unit of the same kind";
    Diagnostic error =
        Diagnostic.error(
            "wrong-unit",
            span(),
            subject + " must be " + need + ", but it is " + value.describeUnit() + "." + advice);
    boolean lacksUnit = source instanceof NumberLiteral && !context.trace().isOverride(source);
    return Mistake.of(lacksUnit ? error.withReplacement(span().text() + " " + wanted) : error)
        .causedBy(cause);
  }

  public Reading constant() {
    if (!value.isConstant()) {
      throw mistake("not-constant", "must be a constant, but it changes with time.");
    }
    return this;
  }

  /** Requires a value that is finite, if it is constant. */
  public Reading finite() {
    return require(Double::isFinite, "must be finite");
  }

  /** Requires that a constant value passes a test, which the words state. */
  public Reading require(DoublePredicate test, String words) {
    if (value.isConstant() && !test.test(value.number())) {
      throw mistake("out-of-range", words + ", but it is " + value.quantity().orElseThrow() + ".");
    }
    return this;
  }

  public Reading notNegative() {
    return require(number -> number >= 0, "cannot be negative");
  }

  public Reading positive() {
    return require(number -> number > 0, "must be greater than zero");
  }

  /** The value in SI, which must be constant and finite. */
  public double number() {
    return constant().finite().value.number();
  }

  /** The value for a reader: as written, unless parameters or overrides hide a constant. */
  public String text() {
    if (source instanceof UnitExpression measured
        && measured.getValue() instanceof NumberLiteral number
        && !context.trace().isOverride(source)) {
      return (context.trace().of(number).text() + " " + value.unit().unit().symbol()).strip();
    }
    return value.quantity().map(Quantity::toString).orElseGet(() -> oneLine(span()));
  }

  /** The text of a span with its line ends and runs of spaces closed up. */
  public static String oneLine(Span span) {
    return span.text().strip().replaceAll("\\s+", " ");
  }
}
