package org.hfg.solver.formulation;

import java.util.Arrays;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.OperandNet;
import org.hfg.core.net.Place;
import org.hfg.core.net.Setting;
import org.hfg.core.net.Settings;

/**
 * The balance of one place or state, {@code Q[k] − Q[k+1] + M⁺U⁺[k] − M⁻U⁻[k] = 0}, with the bounds
 * and costs of its stock. Written this way round, a row's dual value is the price of the operand.
 */
final class MarkingRules {
  private final Draft draft;
  private final Subject.Element element;
  private final Settings settings;
  private final SettingRules rules;
  private final int[] balance;
  private int[] enabling = new int[0];

  private MarkingRules(Draft draft, Subject.Element element, Rule rule) {
    this.draft = draft;
    this.element = element;
    this.settings = element.settings();
    this.rules = new SettingRules(draft, element);
    this.balance = new int[draft.steps()];
    Subject subject = Draft.law(element, "balance");
    Limit limit = rules.implied(rule);
    Arrays.setAll(balance, step -> draft.addEquation(subject, step, 0, limit));
  }

  static MarkingRules of(Draft draft, Place place) {
    Subject.Element element =
        new Subject.Element(place.name(), place.buffer().name(), place.settings(), place.span());
    boolean stores = place.role() == Place.Role.STORE;
    MarkingRules marking = new MarkingRules(draft, element, stores ? Rule.BALANCE : Rule.PASSAGE);
    draft.readings().definePrice(Variable.Kind.PRICE, place.index(), marking.balance);
    if (stores) {
      marking.addStock(Variable.Kind.STOCK, place.index());
    }
    return marking;
  }

  static MarkingRules of(Draft draft, OperandNet net, OperandNet.State state) {
    Subject.Element element =
        new Subject.Element(state.name(), net.name(), state.settings(), state.span());
    MarkingRules marking = new MarkingRules(draft, element, Rule.BALANCE);
    draft.readings().definePrice(Variable.Kind.STATE_PRICE, state.index(), marking.balance);
    marking.addStock(Variable.Kind.STATE_STOCK, state.index());
    return marking;
  }

  void pull(Firing firing, double weight) {
    add(balance, firing.start(), -weight);
    add(enabling, firing.start(), -weight);
  }

  void inject(Firing firing, double weight) {
    add(balance, firing.finish(), weight);
  }

  private void add(int[] rows, Track firings, double weight) {
    for (int step = 0; step < rows.length; step++) {
      draft.add(rows[step], firings.at(step), weight);
    }
  }

  private void addStock(Variable.Kind kind, int index) {
    Subject subject = draft.subject(element, kind, index, "stock", 1);
    int initial = initial(subject);
    Track stock = draft.addTrack(subject, 1);
    int last = stock.at(draft.steps() - 1);
    rules.fix(last, subject, Setting.FINAL);
    limit(stock, 0);
    rules.charge(stock, Setting.COST, Setting.QUADRATIC_COST);
    draft.readings().define(kind, index, stock);
    int[] before = new int[draft.steps()];
    Arrays.setAll(before, step -> step == 0 ? initial : stock.at(step - 1));
    Track opening = new Track(subject, before, 1);
    add(balance, opening, 1);
    add(balance, stock, -1);
    if (settings.isOn(Setting.CYCLIC)) {
      int row =
          draft.addEquation(
              Draft.law(element, "cycle"),
              draft.steps() - 1,
              0,
              rules.stated(Setting.CYCLIC, subject));
      draft.add(row, last, 1);
      draft.add(row, initial, -1);
    }
    if (settings.isOn(Setting.ENABLING)) {
      addEnabling(opening);
    }
  }

  /** Q[k] − M⁻U⁻[k] ≥ 0; the pulls join it later. */
  private void addEnabling(Track opening) {
    Subject subject = Draft.law(element, "enabling");
    Limit limit = rules.stated(Setting.ENABLING, opening.subject());
    enabling = new int[draft.steps()];
    for (int step = 0; step < enabling.length; step++) {
      enabling[step] = draft.addRow(subject, step);
      draft.row(enabling[step]).atLeast(0, limit);
    }
    add(enabling, opening, 1);
  }

  /** Adds the column of Q[0]. A cyclic store takes its bounds from Q[K]. */
  private int initial(Subject subject) {
    int column = draft.addColumn(subject, Draft.BEFORE);
    rules.chargeInitial(column, subject);
    if (settings.has(Setting.INITIAL)) {
      rules.fix(column, subject, Setting.INITIAL);
    } else if (!settings.isOn(Setting.CYCLIC)) {
      if (settings.isFree(Setting.INITIAL)) {
        limit(new Track(subject, new int[] {column}, 1), Draft.BEFORE);
      } else {
        draft.column(column).fix(0, rules.implied(Rule.EMPTY_START));
      }
    }
    return column;
  }

  private void limit(Track stock, int firstStep) {
    rules.bound(stock, firstStep, Setting.MIN, Setting.MAX);
    rules.makeWhole(stock.columns());
    if (!settings.has(Setting.MIN)) {
      rules.keepFromNegative(stock, Rule.NO_STOCK_BELOW_ZERO);
    }
  }
}
