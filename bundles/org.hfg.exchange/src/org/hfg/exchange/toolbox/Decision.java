package org.hfg.exchange.toolbox;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hfg.core.net.Setting;
import org.hfg.model.Configurable;

/**
 * A variable of the toolbox's program over time: a marking, or the starts, finishes or firings in
 * progress of a transition.
 *
 * @param first its value at the first instant, unless that is free
 */
record Decision(
    boolean whole,
    Series low,
    Series high,
    Series linear,
    Series quadratic,
    OptionalDouble first,
    OptionalDouble last) {
  static final double INF = Double.POSITIVE_INFINITY;

  /** Gives the value of an attribute, if it counts. */
  @FunctionalInterface
  interface Source {
    /** The term is the end of the flag's name, such as {@code UpperBound}. */
    Optional<Series> get(String term, String attribute);
  }

  /** Reads the bounds and costs; both ends are free. */
  static Decision read(Domain domain, Source source) {
    return new Decision(
        domain.whole(),
        source
            .get("LowerBound", "lowerBound")
            .orElse(Series.of(-INF))
            .map(low -> Math.max(low, domain.low())),
        source
            .get("UpperBound", "upperBound")
            .orElse(Series.of(INF))
            .map(high -> Math.min(high, domain.high())),
        source.get("LinearCost", "linearCostCoeff").orElse(Series.ZERO),
        source.get("QuadCost", "quadCostCoeff").orElse(Series.ZERO),
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }

  static Decision within(Domain domain) {
    return read(domain, (term, attribute) -> Optional.empty());
  }

  Decision between(OptionalDouble start, OptionalDouble end) {
    return new Decision(whole, low, high, linear, quadratic, start, end);
  }

  Decision bounded(Series below, Series above) {
    return new Decision(whole, below, above, linear, quadratic, first, last);
  }

  boolean isPriced() {
    return !linear.is(0) || !quadratic.is(0);
  }

  boolean hasFreeEnds() {
    return first.isEmpty() && last.isEmpty();
  }

  /** Whether nothing keeps it from being as large as need be. */
  boolean isLoose() {
    return hasFreeEnds() && high.is(INF) && !isPriced();
  }

  boolean allows(double value) {
    return low.all(bound -> bound <= value) && high.all(bound -> bound >= value);
  }

  /** This one, if some values satisfy it and its cost is convex. */
  Decision checked(Entry entry, String what) {
    for (int k = 0; k < Math.max(low.length(), high.length()); k++) {
      if (low.at(k) > high.at(k) || low.at(k) == INF || high.at(k) == -INF) {
        throw infeasible(entry, "a lower bound above the upper bound", what);
      }
    }
    if (breaks(first, low.first(), high.first())) {
      throw infeasible(entry, "an 'initCond' outside the bounds or the domain", what);
    } else if (breaks(last, low.last(), high.last())) {
      throw infeasible(entry, "a 'finalCond' outside the bounds or the domain", what);
    } else if (!quadratic.all(cost -> cost >= 0)) {
      throw new Obstacle(
          entry,
          "has a negative quadratic cost on " + what + ", which makes the program non-convex.");
    }
    return this;
  }

  private boolean breaks(OptionalDouble end, double least, double most) {
    return end.stream()
        .anyMatch(value -> value < least || value > most || whole && value != Math.rint(value));
  }

  static Obstacle infeasible(Entry entry, String fault, String what) {
    return new Obstacle(
        entry, "has " + fault + " of " + what + ", which makes the program infeasible.");
  }

  /** The toolbox charges for each step, and we for each unit of time. */
  void writeFlowCosts(Configurable owner, Setting cost, Setting quadraticCost, double step) {
    linear.map(value -> value / step).write(owner, cost, 0);
    quadratic.map(value -> value / step).write(owner, quadraticCost, 0);
  }

  /** The toolbox also charges for the first marking. */
  void writeLevelCosts(Configurable owner, Setting cost, Setting quadraticCost, double step) {
    linear.rest().map(value -> value / step).write(owner, cost, 0);
    quadratic.rest().map(value -> value / step).write(owner, quadraticCost, 0);
    if (first.orElse(1) != 0) {
      Series.of(linear.first()).write(owner, Setting.INITIAL_COST, 0);
      Series.of(quadratic.first()).write(owner, Setting.INITIAL_QUADRATIC_COST, 0);
    }
  }

  void writeEnds(Configurable owner, Setting initial, Setting end) {
    if (first.isEmpty()) {
      Build.set(owner, initial, "free");
    }
    first.ifPresent(value -> Series.of(value).write(owner, initial, 0));
    last.ifPresent(value -> Build.set(owner, end, value));
  }
}
