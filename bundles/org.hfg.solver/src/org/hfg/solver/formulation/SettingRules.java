package org.hfg.solver.formulation;

import java.util.Arrays;
import java.util.List;
import org.hfg.core.net.Setting;
import org.hfg.core.net.Settings;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;

/** Turns the settings of one element into bounds and costs on columns. */
final class SettingRules {
  private final Draft draft;
  private final Subject.Element element;
  private final Settings settings;

  SettingRules(Draft draft, Subject.Element element) {
    this.draft = draft;
    this.element = element;
    this.settings = element.settings();
  }

  /** Whether the setting has a value, or is given as {@code free}. */
  boolean isGiven(Setting setting) {
    return settings.has(setting) || settings.isFree(setting);
  }

  Limit implied(Rule rule) {
    return new Limit.Implied(rule, element.name(), element.span());
  }

  Limit.Stated stated(Setting setting, Subject subject) {
    return new Limit.Stated(setting, subject, settings.get(setting).orElseThrow().span());
  }

  /** Holds each column of a track between two settings, where they are stated. */
  void bound(Track track, Setting min, Setting max) {
    bound(track, 0, min, max);
  }

  /** The same, for a track that begins at another step. */
  void bound(Track track, int firstStep, Setting min, Setting max) {
    for (Setting setting : List.of(min, max)) {
      if (settings.has(setting)) {
        Limit limit = stated(setting, track.subject());
        boolean below = setting == min;
        for (int i = 0; i < track.columns().length; i++) {
          double value = bound(setting, firstStep + i, below) * track.per();
          if (below == track.per() > 0) {
            draft.column(track.at(i)).atLeast(value, limit);
          } else {
            draft.column(track.at(i)).atMost(value, limit);
          }
        }
      }
    }
  }

  /** The value of a stated bound, which may be infinite only on its open side. */
  double bound(Setting setting, int step, boolean below) {
    Settings.Stated stated = settings.get(setting).orElseThrow();
    double value = draft.evaluate(stated.value(), step);
    if (Double.isNaN(value)
        || value == (below ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY)) {
      throw Draft.undefined(element.name(), step, value, stated.span());
    }
    return value;
  }

  void keepFromNegative(Track track, Rule rule) {
    Limit limit = new Limit.Implied(rule, track.subject().name(), element.span());
    for (int column : track.columns()) {
      draft.column(column).atLeast(0, limit);
    }
  }

  /** Fixes a column that holds a level, if the setting is stated. */
  void fix(int column, Subject subject, Setting setting) {
    if (settings.has(setting)) {
      draft.column(column).fix(number(setting, 0), stated(setting, subject));
    }
  }

  /** Adds {@code ΔT (cost · value + quadraticCost · value²)} for each step. */
  void charge(Track track, Setting cost, Setting quadraticCost) {
    if (settings.has(cost) || settings.has(quadraticCost)) {
      Limit.Stated source = settings.has(cost) ? stated(cost, track.subject()) : null;
      double weight = draft.study().step() / track.per();
      for (int step = 0; step < draft.steps(); step++) {
        draft
            .column(track.at(step))
            .charge(
                weight * number(cost, step),
                weight * convex(quadraticCost, step) / track.per(),
                source);
      }
    }
  }

  /** Adds the cost of a level at time zero. */
  void chargeInitial(int column, Subject subject) {
    Limit.Stated source =
        settings.has(Setting.INITIAL_COST) ? stated(Setting.INITIAL_COST, subject) : null;
    draft
        .column(column)
        .charge(number(Setting.INITIAL_COST, 0), convex(Setting.INITIAL_QUADRATIC_COST, 0), source);
  }

  /** Makes the columns whole numbers, if the element says {@code integer}. */
  void makeWhole(int... columns) {
    if (settings.isOn(Setting.INTEGER)) {
      Arrays.stream(columns).forEach(column -> draft.column(column).makeInteger());
    }
  }

  /** A setting's finite value in a step, or zero if it is not stated. */
  double number(Setting setting, int step) {
    return settings
        .get(setting)
        .map(stated -> draft.finite(stated.value(), step, element.name(), stated.span()))
        .orElse(0.0);
  }

  private double convex(Setting quadraticCost, int step) {
    double value = number(quadraticCost, step);
    if (value < 0) {
      throw ModelException.wrongInput(
          "not-convex",
          settings.get(quadraticCost).orElseThrow().span(),
          "The "
              + Words.quote(quadraticCost.word())
              + " of "
              + Words.quote(element.name())
              + " is negative in step "
              + step
              + ", which makes the program non-convex.");
    }
    return value;
  }
}
