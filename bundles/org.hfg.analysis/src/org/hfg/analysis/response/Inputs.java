package org.hfg.analysis.response;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hfg.analysis.lineargraph.StaticLaw;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Valuation;
import org.hfg.core.physics.Part;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;

/** The inputs of a state equation as functions of time. */
final class Inputs {
  /** What one node of an expression costs to evaluate, in multiplications. */
  private static final int NODE_COST = 10;

  private final List<Expression> values;

  /** An instant whose {@code after} switches are read at another. */
  private record Held(double time, double switchTime) implements Valuation {}

  Inputs(List<Part> sources) {
    values = sources.stream().map(Inputs::valueOf).toList();
  }

  private static Expression valueOf(Part source) {
    return StaticLaw.of(source)
        .flatMap(StaticLaw::value)
        .orElseThrow(
            () ->
                ModelException.wrongInput(
                    "source-without-value",
                    source.span(),
                    Words.quote(source.name())
                        + " has no value, so the state equation cannot be solved."));
  }

  int size() {
    return values.size();
  }

  /** What one evaluation of all inputs costs, in multiplications. */
  double cost() {
    return NODE_COST * (1.0 + find(Expression.class).count());
  }

  double[] at(double time) {
    return at(time, time);
  }

  /** The values at an instant, with every {@code after} as it stands at another. */
  double[] at(double time, double switchTime) {
    Valuation instant = new Held(time, switchTime);
    double[] result = new double[values.size()];
    for (int i = 0; i < result.length; i++) {
      result[i] = values.get(i).evaluate(instant);
    }
    return result;
  }

  /** The derivatives just after an instant. */
  double[] ratesAt(double time) {
    return values.stream().mapToDouble(value -> Tangent.of(value, time).slope()).toArray();
  }

  /** Whether an input holds the clock, and so is no straight line between the breaks. */
  boolean readsClock() {
    return find(Expression.Time.class).findAny().isPresent();
  }

  /** The rising instants at which an input jumps or a series bends. */
  double[] breaks() {
    return DoubleStream.concat(
            find(Expression.After.class).mapToDouble(Expression.After::instant),
            find(Expression.TimeSeries.class)
                .flatMapToDouble(series -> Arrays.stream(series.times())))
        .sorted()
        .distinct()
        .toArray();
  }

  private <T extends Expression> Stream<T> find(Class<T> type) {
    return values.stream().flatMap(value -> value.find(type).stream());
  }
}
