package org.hfg.exchange.toolbox;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.hfg.core.net.Setting;
import org.hfg.core.source.Words;
import org.hfg.model.Configurable;

/** One number for all instants, or one for each. */
final class Series {
  static final Series ZERO = of(0);

  /** The toolbox's solvers take a bound of this size for none. */
  private static final double UNBOUNDED = 1e20;

  private final double[] values;

  private Series(double[] values) {
    boolean constant = Arrays.stream(values).allMatch(value -> value == values[0]);
    this.values = constant ? new double[] {values[0]} : values;
  }

  static Series of(double... values) {
    return new Series(values);
  }

  /** The numbers of an attribute, if it has any: one, or as many as are given. */
  static Optional<Series> read(Entry entry, String attribute, double[] values, int length) {
    if (values.length > 1 && values.length != length) {
      throw Obstacle.ofLength(
          entry, attribute, values.length, length == 1 ? "one" : "one or " + Words.count(length));
    }
    boolean isBound = attribute.contains("Bound");
    for (double value : values) {
      if (Double.isNaN(value)) {
        throw new Obstacle(
            entry,
            "leaves an item of "
                + Words.quote(attribute)
                + " empty, where the toolbox needs a number.");
      } else if (Double.isInfinite(value) && !isBound) {
        throw entry.badNumber(attribute, Words.number(value), "a finite number");
      }
    }
    double open =
        attribute.startsWith("upper") ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    return values.length == 0
        ? Optional.empty()
        : Optional.of(
            of(values)
                .map(value -> isBound && value * Math.signum(open) >= UNBOUNDED ? open : value));
  }

  int length() {
    return values.length;
  }

  double at(int index) {
    return values[values.length == 1 ? 0 : index];
  }

  double first() {
    return values[0];
  }

  double last() {
    return values[values.length - 1];
  }

  boolean all(DoublePredicate test) {
    return Arrays.stream(values).allMatch(test);
  }

  boolean is(double number) {
    return values.length == 1 && values[0] == number;
  }

  Series map(DoubleUnaryOperator function) {
    return of(Arrays.stream(values).map(function).toArray());
  }

  /** The values after the first: those of the markings at the ends of the steps. */
  Series rest() {
    return values.length == 1 ? this : of(Arrays.copyOfRange(values, 1, values.length));
  }

  /** Gives an element the setting, unless that would only repeat the default. */
  void write(Configurable owner, Setting setting, double otherwise) {
    if (!is(otherwise)) {
      write(owner, setting);
    }
  }

  void write(Configurable owner, Setting setting) {
    Build.set(
        owner, setting.word(), values.length == 1 ? Build.number(values[0]) : Build.series(values));
  }

  /** Writes bounds on markings. They stay a series if they vary, so as not to bind the first. */
  void writeRest(Configurable owner, Setting setting, double otherwise) {
    if (values.length == 1) {
      write(owner, setting, otherwise);
    } else {
      Build.set(owner, setting.word(), Build.series(Arrays.copyOfRange(values, 1, values.length)));
    }
  }
}
