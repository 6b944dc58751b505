package org.hfg.solver.formulation;

import java.util.List;
import java.util.OptionalInt;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Setting;
import org.hfg.core.net.Settings;

/**
 * The columns and rows of one capability or transition: its starts, finishes and firings in
 * progress, with their durations, ramps, bounds and costs. Columns count firings in a step.
 *
 * <p>Where nothing else speaks of a finish, it shares the column of the start that it ends, and the
 * firings in progress get no columns. That leaves a third of the paper's unknowns.
 */
final class FiringRules {
  private static final List<Setting> OWN_FINISH =
      List.of(
          Setting.MIN_FINISH,
          Setting.MAX_FINISH,
          Setting.FINISH_COST,
          Setting.FINISH_QUADRATIC_COST,
          Setting.INITIAL_ACTIVE);
  private static final List<Setting> OWN_ACTIVE =
      List.of(
          Setting.MIN_ACTIVE,
          Setting.MAX_ACTIVE,
          Setting.ACTIVE_COST,
          Setting.ACTIVE_QUADRATIC_COST,
          Setting.INITIAL_ACTIVE,
          Setting.FINAL_ACTIVE);

  private final Draft draft;
  private final Subject.Element element;
  private final Settings settings;
  private final SettingRules rules;
  private final Kinds kinds;
  private final int index;
  private final double timeStep;

  /** The kinds of the three variables of a capability, or of a transition. */
  record Kinds(Variable.Kind start, Variable.Kind finish, Variable.Kind active) {
    static final Kinds CAPABILITY =
        new Kinds(Variable.Kind.START, Variable.Kind.FINISH, Variable.Kind.ACTIVE);
    static final Kinds TRANSITION =
        new Kinds(
            Variable.Kind.TRANSITION_START,
            Variable.Kind.TRANSITION_FINISH,
            Variable.Kind.TRANSITION_ACTIVE);
  }

  FiringRules(Draft draft, Subject.Element element, Kinds kinds, int index) {
    this.draft = draft;
    this.element = element;
    this.settings = element.settings();
    this.rules = new SettingRules(draft, element);
    this.kinds = kinds;
    this.index = index;
    this.timeStep = draft.study().step();
  }

  /**
   * Adds everything.
   *
   * @param linked whether capabilities decide its starts and finishes
   * @param activeIsRead whether a constraint reads the firings in progress
   */
  Firing add(boolean linked, boolean activeIsRead) {
    boolean finishesFreely = settings.isFree(Setting.DURATION);
    boolean timed = linked ? settings.has(Setting.DURATION) : !finishesFreely;
    boolean ownFinish = linked || finishesFreely || OWN_FINISH.stream().anyMatch(rules::isGiven);
    Track start = starts(linked);
    Firing firing = new Firing(start, ownFinish ? ownFinishes() : sharedFinishes(start));
    draft.readings().define(kinds.start(), index, start);
    draft.readings().define(kinds.finish(), index, firing.finish());
    OptionalInt initial = OptionalInt.empty();
    if (activeIsRead || finishesFreely || OWN_ACTIVE.stream().anyMatch(rules::isGiven)) {
      initial = OptionalInt.of(active(firing));
    } else {
      draft.readings().defineActive(kinds.active(), index, firing);
    }
    if (timed) {
      barLateStarts(start);
    }
    if (timed && ownFinish) {
      durations(firing, initial);
    }
    return firing;
  }

  private Track starts(boolean linked) {
    Track start =
        draft.addTrack(draft.subject(element, kinds.start(), index, "start", timeStep), timeStep);
    if (settings.has(Setting.RATE)) {
      Limit limit = rules.stated(Setting.RATE, start.subject());
      for (int step = 0; step < draft.steps(); step++) {
        draft.column(start.at(step)).fix(rules.number(Setting.RATE, step) * timeStep, limit);
      }
    } else if (!linked && !settings.has(Setting.MIN)) {
      rules.keepFromNegative(start, Rule.FORWARD);
    }
    rules.bound(start, Setting.MIN, Setting.MAX);
    rules.charge(start, Setting.COST, Setting.QUADRATIC_COST);
    rules.makeWhole(start.columns());
    if (settings.has(Setting.RAMP_UP) || settings.has(Setting.RAMP_DOWN)) {
      ramps(start);
    }
    return start;
  }

  private void ramps(Track start) {
    Subject change =
        new Subject(
            element.name() + ".ramp", start.subject().unit(), start.subject().scale(), element);
    for (int step = 1; step < draft.steps(); step++) {
      int row = draft.addRow(change, step);
      draft.add(row, start.at(step), 1);
      draft.add(row, start.at(step - 1), -1);
      if (settings.has(Setting.RAMP_UP)) {
        draft
            .row(row)
            .atMost(
                rules.bound(Setting.RAMP_UP, step, false) * timeStep * timeStep,
                rules.stated(Setting.RAMP_UP, start.subject()));
      }
      if (settings.has(Setting.RAMP_DOWN)) {
        draft
            .row(row)
            .atLeast(
                -rules.bound(Setting.RAMP_DOWN, step, false) * timeStep * timeStep,
                rules.stated(Setting.RAMP_DOWN, start.subject()));
      }
    }
  }

  private void barLateStarts(Track start) {
    if (!draft.study().overrun() && !rules.isGiven(Setting.FINAL_ACTIVE)) {
      Limit limit = rules.implied(Rule.HORIZON);
      for (int step = draft.steps() - stepsOf(Setting.DURATION); step < draft.steps(); step++) {
        draft.column(start.at(step)).fix(0, limit);
      }
    }
  }

  private Subject finishSubject() {
    return draft.subject(element, kinds.finish(), index, "finish", timeStep);
  }

  private Track sharedFinishes(Track start) {
    int duration = stepsOf(Setting.DURATION);
    if (duration == 0) {
      return start;
    }
    Subject subject = finishSubject();
    Limit limit = delay();
    int[] columns = new int[draft.steps()];
    for (int step = 0; step < duration; step++) {
      columns[step] = draft.addColumn(subject, step);
      draft.column(columns[step]).fix(0, limit);
    }
    System.arraycopy(start.columns(), 0, columns, duration, columns.length - duration);
    return new Track(subject, columns, timeStep);
  }

  private Limit delay() {
    return new Limit.Implied(
        Rule.DELAY,
        element.name(),
        settings.get(Setting.DURATION).map(Settings.Stated::span).orElse(element.span()));
  }

  private Track ownFinishes() {
    Track finish = draft.addTrack(finishSubject(), timeStep);
    rules.bound(finish, Setting.MIN_FINISH, Setting.MAX_FINISH);
    rules.charge(finish, Setting.FINISH_COST, Setting.FINISH_QUADRATIC_COST);
    if (settings.isFree(Setting.DURATION)) {
      rules.makeWhole(finish.columns());
      if (!settings.has(Setting.MIN_FINISH)) {
        rules.keepFromNegative(finish, Rule.FORWARD);
      }
    }
    return finish;
  }

  /** U⁺[k] = U⁻[k − duration], plus the initial firings in the step where they finish. */
  private void durations(Firing firing, OptionalInt initial) {
    int duration = stepsOf(Setting.DURATION);
    int remaining =
        settings.has(Setting.INITIAL_REMAINING) ? stepsOf(Setting.INITIAL_REMAINING) : duration;
    Subject subject = Draft.law(element, "duration");
    for (int step = 0; step < draft.steps(); step++) {
      int row =
          draft.addEquation(
              subject, step, 0, step < duration ? delay() : rules.implied(Rule.DURATION));
      draft.add(row, firing.finish().at(step), 1);
      if (step >= duration) {
        draft.add(row, firing.start().at(step - duration), -1);
      }
      if (step == remaining && initial.isPresent()) {
        draft.add(row, initial.getAsInt(), -1);
      }
    }
  }

  /** Q_E[k+1] = Q_E[k] + ΔT (U⁻[k] − U⁺[k]). Returns the column of Q_E[0]. */
  private int active(Firing firing) {
    Subject subject = draft.subject(element, kinds.active(), index, "active", 1);
    int initial = initialActive(subject);
    Track active = draft.addTrack(subject, 1);
    int last = active.at(draft.steps() - 1);
    rules.fix(last, subject, Setting.FINAL_ACTIVE);
    rules.bound(active, Setting.MIN_ACTIVE, Setting.MAX_ACTIVE);
    rules.charge(active, Setting.ACTIVE_COST, Setting.ACTIVE_QUADRATIC_COST);
    if (settings.isFree(Setting.DURATION)) {
      if (!settings.has(Setting.MIN_ACTIVE)) {
        rules.keepFromNegative(active, Rule.FORWARD);
      }
      if (!draft.study().overrun() && !rules.isGiven(Setting.FINAL_ACTIVE)) {
        draft.column(last).fix(0, rules.implied(Rule.HORIZON));
      }
    }
    Subject balance = Draft.law(element, "progress");
    Limit limit = new Limit.Implied(Rule.BALANCE, subject.name(), element.span());
    for (int step = 0; step < draft.steps(); step++) {
      int row = draft.addEquation(balance, step, 0, limit);
      draft.add(row, active.at(step), -1);
      draft.add(row, step == 0 ? initial : active.at(step - 1), 1);
      draft.add(row, firing.start().at(step), 1);
      draft.add(row, firing.finish().at(step), -1);
    }
    draft.readings().define(kinds.active(), index, active);
    return initial;
  }

  private int initialActive(Subject subject) {
    int initial = draft.addColumn(subject, Draft.BEFORE);
    rules.chargeInitial(initial, subject);
    if (settings.isFree(Setting.INITIAL_ACTIVE)) {
      Track first = new Track(subject, new int[] {initial}, 1);
      rules.bound(first, Draft.BEFORE, Setting.MIN_ACTIVE, Setting.MAX_ACTIVE);
      rules.makeWhole(initial);
      if (!settings.has(Setting.MIN_ACTIVE)) {
        rules.keepFromNegative(first, Rule.FORWARD);
      }
    } else if (settings.has(Setting.INITIAL_ACTIVE)) {
      rules.fix(initial, subject, Setting.INITIAL_ACTIVE);
    } else {
      draft.column(initial).fix(0, rules.implied(Rule.IDLE_START));
    }
    return initial;
  }

  /** A length of time in steps, and at most the whole study. */
  private int stepsOf(Setting setting) {
    return (int) Math.min(draft.steps(), Math.rint(settings.constant(setting, 0) / timeStep));
  }
}
