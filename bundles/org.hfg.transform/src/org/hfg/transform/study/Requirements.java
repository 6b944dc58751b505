package org.hfg.transform.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Measure;
import org.hfg.core.expression.Operator;
import org.hfg.core.expression.Variable;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.core.study.Requirement;
import org.hfg.core.unit.Quantity;
import org.hfg.model.Call;
import org.hfg.model.NameReference;
import org.hfg.transform.net.Site;
import org.hfg.transform.net.VariableNames;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.problem.Trace;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.unit.UnitNames;
import org.hfg.transform.value.Arithmetic;
import org.hfg.transform.value.Evaluator;
import org.hfg.transform.value.Functions;
import org.hfg.transform.value.Names;
import org.hfg.transform.value.Parameters;
import org.hfg.transform.value.Reading;
import org.hfg.transform.value.Value;

/** Reads the requirements of one study, whose expressions know the statistics of its columns. */
record Requirements(Timing timing, VariableNames names) implements Names {
  private static final Map<String, Measure> MEASURES =
      Arrays.stream(Measure.values())
          .collect(
              Collectors.toMap(
                  measure -> measure.name().toLowerCase(Locale.ROOT), measure -> measure));

  Requirement read(org.hfg.model.Requirement declared) {
    Site site = names.site();
    String name = Words.quote(declared.getName());
    Evaluator evaluator = new Evaluator(site.context(), names.scope(), this);
    Reading left = single(evaluator.read(declared.getLeft(), "The left side of " + name));
    Reading right = single(evaluator.read(declared.getRight(), "The right side of " + name));
    CompoundUnit common =
        site.context()
            .arithmetic()
            .common(left.value(), right.value(), "The two sides of " + name, declared.getRight());
    site.levels().compare(left, right);
    CompoundUnit unit =
        right.value().isConstant() && !right.value().fitsAnyUnit() ? right.value().unit() : common;
    String text = Reading.oneLine(site.trace().of(declared));
    String head = Reading.oneLine(site.trace().name(declared));
    String condition =
        text.substring(
                text.indexOf(':', text.indexOf(head, "require".length()) + head.length()) + 1)
            .replaceFirst(";$", "")
            .strip();
    return new Requirement(
        declared.getName(),
        condition,
        left.value().expression(),
        Evaluator.relation(declared),
        right.value().expression(),
        unit.unit(),
        Trace.documentation(declared),
        site.trace().name(declared));
  }

  private static Reading single(Reading side) {
    Expression expression = side.value().expression();
    if (!side.value().series().isEmpty()
        || !expression.find(Expression.Time.class).isEmpty()
        || !expression.find(Expression.After.class).isEmpty()) {
      throw side.mistake(
          "not-constant", "must be one number for the whole run, but it changes with time.");
    }
    return side;
  }

  @Override
  public Optional<Value> value(NameReference reference) {
    Span span = names.site().trace().of(reference);
    if (reference.getSegments().equals(List.of("objective"))
        && Parameters.find(names.scope(), reference.getSegments()).isEmpty()) {
      if (timing.simulates()) {
        throw Mistake.at(
            "no-objective", span, "A simulation has no 'objective'. Only an optimization has one.");
      }
      return Optional.of(
          Value.of(new Expression.Objective(), names.site().settings().costs().unit()));
    } else if (names.find(reference).isPresent()) {
      throw Mistake.at(
          "column-in-requirement",
          span,
          Words.quote(span.text())
              + " is a whole column. Draw one number from it with min, max, mean, integral, final or at, as in max("
              + span.text()
              + ").");
    }
    return Optional.empty();
  }

  @Override
  public Optional<Value> call(Call call, Evaluator evaluator) {
    Measure measure = MEASURES.get(call.getFunction());
    if (measure == null
        || (measure == Measure.MIN || measure == Measure.MAX) && call.getArguments().size() > 1) {
      return Optional.empty();
    }
    Trace trace = names.site().trace();
    List<org.hfg.model.Expression> arguments =
        Functions.arguments(call, measure == Measure.AT ? 2 : 1, trace);
    if (measure == Measure.MAX
        && arguments.get(0) instanceof Call inner
        && inner.getFunction().equals("abs")) {
      return Optional.of(peak(column(Functions.arguments(inner, 1, trace).get(0), call), call));
    }
    Variable variable = column(arguments.get(0), call);
    return Optional.of(
        statistic(
            measure,
            variable,
            measure == Measure.AT
                ? instant(evaluator.read(arguments.get(1), "The time in 'at'"))
                : 0));
  }

  /** The greatest absolute value of a column, which is its maximum or its minimum negated. */
  private Value peak(Variable variable, Call call) {
    Arithmetic arithmetic = names.site().context().arithmetic();
    Value lowest =
        arithmetic.apply(
            Operator.TIMES,
            Value.of(-1, CompoundUnit.PLAIN),
            statistic(Measure.MIN, variable, 0),
            call);
    return arithmetic.apply(Operator.MAX, statistic(Measure.MAX, variable, 0), lowest, call);
  }

  private Variable column(org.hfg.model.Expression argument, Call call) {
    if (argument instanceof NameReference reference) {
      return names.require(reference);
    }
    throw Mistake.at(
        "wrong-arguments",
        names.site().trace().of(argument),
        Words.quote(call.getFunction())
            + " takes the name of one column here. Do any arithmetic on its result.");
  }

  private double instant(Reading time) {
    double step = timing.step().si();
    double end =
        timing.simulates()
            ? Math.floor(timing.length() / step * (1 + 1e-12)) * step
            : timing.length();
    return time.timed(unit -> unit)
        .require(
            number -> number >= 0 && number <= end * (1 + 1e-12),
            "must lie between 0 and " + new Quantity(end, timing.unit().unit()))
        .number();
  }

  private Value statistic(Measure measure, Variable variable, double instant) {
    CompoundUnit unit = names.unit(variable);
    return Value.ofNet(
        new Expression.Statistic(measure, variable, instant),
        variable,
        measure == Measure.INTEGRAL ? UnitNames.amount(unit, timing.unit()) : unit);
  }

  @Override
  public List<String> candidates(NameReference unknown) {
    return Stream.concat(Stream.of("objective"), names.candidates(unknown).stream()).toList();
  }

  @Override
  public String hint(NameReference unknown) {
    return names.hint(unknown);
  }
}
