package org.hfg.transform.value;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.MathFunction;
import org.hfg.core.expression.Operator;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;
import org.hfg.core.source.Suggestions;
import org.hfg.core.source.Words;
import org.hfg.model.Call;
import org.hfg.model.HfgPackage;
import org.hfg.transform.Vocabulary;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.problem.Trace;
import org.hfg.transform.unit.CompoundUnit;

/** The functions that every expression knows. */
public final class Functions {
  private final Context context;
  private final Evaluator evaluator;

  Functions(Context context, Evaluator evaluator) {
    this.context = context;
    this.evaluator = evaluator;
  }

  Value call(Call call) {
    String name = call.getFunction();
    return switch (name) {
      case "sin", "cos", "tan", "exp", "log", "sqrt", "abs", "sign" ->
          context
              .arithmetic()
              .apply(
                  MathFunction.valueOf(name.toUpperCase(Locale.ROOT)),
                  evaluator.evaluate(only(call)),
                  call);
      case "min" -> extreme(Operator.MIN, call);
      case "max" -> extreme(Operator.MAX, call);
      case "after" ->
          Value.of(
              new Expression.After(
                  evaluator
                      .read(only(call), "The time in 'after'")
                      .timed(time -> time)
                      .constant()
                      .value()
                      .number()),
              CompoundUnit.PLAIN);
      case "series" -> series(call);
      case "csv" -> context.files().read(call, CompoundUnit.PLAIN);
      default -> throw unknown(call);
    };
  }

  /** The arguments of a call, which must be so many. */
  public static List<org.hfg.model.Expression> arguments(Call call, int count, Trace trace) {
    if (call.getArguments().size() != count) {
      throw Mistake.at(
          "wrong-arguments",
          trace.of(call),
          Words.quote(call.getFunction())
              + " takes "
              + Words.count(count, "argument")
              + ", not "
              + call.getArguments().size()
              + ".");
    }
    return call.getArguments();
  }

  private org.hfg.model.Expression only(Call call) {
    return arguments(call, 1, context.trace()).get(0);
  }

  private Value extreme(Operator operator, Call call) {
    if (call.getArguments().size() < 2) {
      throw Mistake.at(
          "wrong-arguments",
          context.trace().of(call),
          Words.quote(call.getFunction())
              + " takes two or more arguments. Only a requirement applies it to one column.");
    }
    return call.getArguments().stream()
        .map(evaluator::evaluate)
        .reduce((left, right) -> context.arithmetic().apply(operator, left, right, call))
        .orElseThrow();
  }

  private Value series(Call call) {
    double[] values = new double[call.getArguments().size()];
    if (values.length == 0) {
      throw Mistake.at(
          "wrong-arguments",
          context.trace().of(call),
          "A series needs one value for each step, and this one has none.");
    }
    Value model = Value.of(0, CompoundUnit.PLAIN);
    for (int i = 0; i < values.length; i++) {
      org.hfg.model.Expression argument = call.getArguments().get(i);
      Value value = evaluator.read(argument, "Each value of a series").constant().value();
      context.arithmetic().common(model, value, "The values of a series", argument);
      model = model.fitsAnyUnit() ? value : model;
      values[i] = value.number();
    }
    return series(values, model.unit(), context.trace().of(call));
  }

  static Value series(double[] values, CompoundUnit unit, Span span) {
    Diagnostic untimed =
        Diagnostic.error(
            "series-in-simulation",
            span,
            "A 'series' has one value for each step of an optimization, so a simulation cannot use it. Use 'after', or 'csv' with a time column.");
    return new Value(
        new Expression.StepSeries(values),
        unit,
        Set.of(new Series("This series", values.length, span, Optional.of(untimed), 0, 0)),
        1,
        1);
  }

  private Mistake unknown(Call call) {
    String name = call.getFunction();
    Span span = context.trace().of(call, HfgPackage.Literals.CALL__FUNCTION);
    List<String> known = Vocabulary.names(Vocabulary.functions());
    List<String> measures = Vocabulary.names(Vocabulary.measures());
    if (measures.contains(name)) {
      return Mistake.at(
          "unknown-function",
          span,
          Words.quote(name) + " draws a number from a result, so only a requirement can use it.");
    }
    Optional<String> near =
        name.equals("ln")
            ? Optional.of("log")
            : Suggestions.nearest(name, known).or(() -> Suggestions.nearest(name, measures));
    return Mistake.unknown(
        "unknown-function",
        span,
        "There is no function " + Words.quote(name) + ".",
        near,
        "The functions are " + String.join(", ", known) + ".");
  }
}
