package org.hfg.exchange.toolbox.write;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hfg.core.expression.Valuation;
import org.hfg.core.net.Capability;
import org.hfg.core.net.OperandNet;
import org.hfg.core.net.Place;
import org.hfg.core.net.Setting;
import org.hfg.core.net.Settings;
import org.hfg.core.source.Words;
import org.hfg.core.study.Optimization;

/**
 * The settings of one element for steps of length one, so that a rate counts the firings in a step.
 *
 * @param values one number, or one for each step; a flag that is off is absent
 */
record Figures(String name, Map<Setting, double[]> values, Set<Setting> free) {
  static final double INF = Double.POSITIVE_INFINITY;

  /** Those of a place at which nothing is stored. */
  static final Figures EMPTY = new Figures("", Map.of(Setting.MAX, new double[] {0}), Set.of());

  /** Enough digits for any figure that was typed, and too few for the noise of a conversion. */
  private static final int DIGITS = 15;

  private static final Set<Setting> FLAGS =
      Set.of(Setting.INTEGER, Setting.CYCLIC, Setting.ENABLING);

  static Figures of(Place place, Optimization study) {
    return of(place.name(), place.settings(), study, false);
  }

  static Figures of(OperandNet.State state, Optimization study) {
    return of(state.name(), state.settings(), study, false);
  }

  static Figures of(Capability capability, Optimization study) {
    return of(capability.name(), capability.settings(), study, true);
  }

  /** A transition whose links reach no capability never fires, and the file has no such link. */
  static Figures of(OperandNet.Transition transition, Optimization study) {
    Figures figures = of(transition.name(), transition.settings(), study, true);
    if (transition.links().filter(List::isEmpty).isPresent()) {
      figures.values.put(Setting.MAX, new double[] {0});
    }
    return figures;
  }

  private static Figures of(String name, Settings settings, Optimization study, boolean fires) {
    Map<Setting, double[]> values = new EnumMap<>(Setting.class);
    for (Setting setting : settings.stated().keySet()) {
      double factor = Math.pow(study.step(), powerOfStep(setting, fires));
      double[] series = new double[study.steps()];
      Arrays.setAll(
          series, k -> factor * settings.value(setting, Valuation.at(k, k * study.step()), 0));
      if (!isFlag(setting) || series[0] != 0) {
        values.put(setting, condensed(series));
      }
    }
    return new Figures(name, values, settings.free());
  }

  private static int powerOfStep(Setting setting, boolean fires) {
    return switch (setting) {
      case MIN, MAX, RATE, MIN_FINISH, MAX_FINISH -> fires ? 1 : 0;
      case COST, FINISH_COST -> fires ? 0 : 1;
      case QUADRATIC_COST, FINISH_QUADRATIC_COST -> fires ? -1 : 1;
      case ACTIVE_COST, ACTIVE_QUADRATIC_COST -> 1;
      case RAMP_UP, RAMP_DOWN -> 2;
      case DURATION, INITIAL_REMAINING -> -1;
      default -> 0;
    };
  }

  static boolean isFlag(Setting setting) {
    return FLAGS.contains(setting);
  }

  static double[] condensed(double[] series) {
    return Arrays.stream(series).allMatch(value -> value == series[0])
        ? new double[] {series[0]}
        : series;
  }

  boolean has(Setting setting) {
    return values.containsKey(setting);
  }

  double[] series(Setting setting, double otherwise) {
    return values.getOrDefault(setting, new double[] {otherwise});
  }

  double first(Setting setting, double otherwise) {
    return series(setting, otherwise)[0];
  }

  boolean varies(Setting setting) {
    return series(setting, 0).length > 1;
  }

  /** The toolbox's word for whole or real numbers from the given least value. */
  String domain(double least) {
    return (has(Setting.INTEGER) ? "integer" : "real") + (least >= 0 ? "+" : "");
  }

  /** The toolbox's solvers take 1e30 for no bound. */
  static String text(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "1e30" : "-1e30";
    }
    return exact(value);
  }

  static String exact(double value) {
    return Words.number(value, DIGITS);
  }

  static String text(double[] values) {
    return Arrays.stream(values).mapToObj(Figures::text).collect(Collectors.joining(","));
  }
}
