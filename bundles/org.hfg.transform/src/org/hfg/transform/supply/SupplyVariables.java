package org.hfg.transform.supply;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Capability;
import org.hfg.core.net.OperandNet;
import org.hfg.core.net.Place;
import org.hfg.core.source.Span;
import org.hfg.core.unit.Unit;
import org.hfg.transform.net.Site;
import org.hfg.transform.setting.Gauge;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.unit.UnitNames;
import org.hfg.transform.value.Clock;
import org.hfg.transform.value.Reading;
import org.hfg.transform.value.Value;

/**
 * Makes the variables of capabilities, places and operand nets. It waits until all are read, since
 * a rate may borrow its unit from a later capability, and a price needs the objective's unit.
 */
final class SupplyVariables {
  private static final List<String> FLOW_SUFFIXES = List.of(".start", ".finish", ".active");
  private static final List<Variable.Kind> OF_CAPABILITY =
      List.of(Variable.Kind.START, Variable.Kind.FINISH, Variable.Kind.ACTIVE);
  private static final List<Variable.Kind> OF_TRANSITION =
      List.of(
          Variable.Kind.TRANSITION_START,
          Variable.Kind.TRANSITION_FINISH,
          Variable.Kind.TRANSITION_ACTIVE);
  private static final List<Variable.Kind> OF_PLACE =
      List.of(Variable.Kind.STOCK, Variable.Kind.PRICE);
  private static final List<Variable.Kind> OF_STATE =
      List.of(Variable.Kind.STATE_STOCK, Variable.Kind.STATE_PRICE);

  private final Site site;
  private final List<Flow> flows = new ArrayList<>();
  private final List<Stock> stocks = new ArrayList<>();
  private final Map<String, CompoundUnit> rateUnits = new HashMap<>();

  private record Flow(
      String name,
      int index,
      List<Variable.Kind> kinds,
      Gauge gauge,
      String lead,
      Optional<CompoundUnit> written,
      Span span) {}

  private record Stock(
      String name,
      int index,
      List<Variable.Kind> kinds,
      CompoundUnit unit,
      boolean isKept,
      Span span) {}

  SupplyVariables(Site site) {
    this.site = site;
  }

  void add(Capability capability, Gauge gauge, String lead, List<Reading> bounds) {
    flows.add(
        new Flow(
            capability.name(),
            capability.index(),
            OF_CAPABILITY,
            gauge,
            lead,
            written(lead, bounds),
            capability.span()));
  }

  void add(OperandNet.Transition transition, Gauge gauge, String lead, List<Reading> bounds) {
    flows.add(
        new Flow(
            transition.name(),
            transition.index(),
            OF_TRANSITION,
            gauge,
            lead,
            written(lead, bounds),
            transition.span()));
  }

  void add(Place place, CompoundUnit unit) {
    stocks.add(
        new Stock(
            place.name(),
            place.index(),
            OF_PLACE,
            unit,
            place.role() == Place.Role.STORE,
            place.span()));
  }

  void add(OperandNet.State state, CompoundUnit unit) {
    stocks.add(new Stock(state.name(), state.index(), OF_STATE, unit, true, state.span()));
  }

  private Optional<CompoundUnit> written(String lead, List<Reading> bounds) {
    Optional<CompoundUnit> unit =
        bounds.stream()
            .map(Reading::value)
            .filter(value -> !value.fitsAnyUnit())
            .map(Value::unit)
            .findFirst();
    unit.ifPresent(found -> rateUnits.putIfAbsent(lead, found));
    return unit;
  }

  /**
   * Adds all variables to the net, with rates per the given time where no setting shows another.
   */
  void create(CompoundUnit studyTime) {
    CompoundUnit time =
        site.context().clock() == Clock.UNKNOWN && seemsUntimed() ? CompoundUnit.PLAIN : studyTime;
    flows.forEach(flow -> create(flow, time));
    CompoundUnit cost = site.settings().costs().unit();
    Map<CompoundUnit, CompoundUnit> prices = new HashMap<>();
    stocks.forEach(stock -> create(stock, prices.computeIfAbsent(stock.unit(), cost::over).unit()));
  }

  private void create(Flow flow, CompoundUnit time) {
    CompoundUnit amount = flow.gauge().unit();
    CompoundUnit rate =
        flow.written()
            .orElseGet(
                () -> rateUnits.computeIfAbsent(flow.lead(), lead -> UnitNames.flow(amount, time)));
    for (int i = 0; i < FLOW_SUFFIXES.size(); i++) {
      boolean isRate = i < 2;
      Unit unit = (isRate ? rate : amount).unit();
      Variable variable =
          new Variable(
              flow.name() + FLOW_SUFFIXES.get(i),
              flow.kinds().get(i),
              flow.index(),
              unit,
              flow.gauge().size() / unit.scale());
      site.net().variable(variable, isRate, flow.span());
    }
  }

  private void create(Stock stock, Unit priceUnit) {
    if (stock.isKept()) {
      Variable level =
          new Variable(
              stock.name() + ".stock", stock.kinds().get(0), stock.index(), stock.unit().unit(), 1);
      site.net().variable(level, true, stock.span());
    }
    Variable price =
        new Variable(stock.name() + ".price", stock.kinds().get(1), stock.index(), priceUnit, 1);
    site.net().variable(price, stock.isKept(), stock.span());
  }

  /**
   * With no study, rates are per plain time if those that are written are, or nothing has a unit.
   */
  private boolean seemsUntimed() {
    List<Flow> written = flows.stream().filter(flow -> flow.written().isPresent()).toList();
    return written.isEmpty()
        ? flows.stream().allMatch(flow -> flow.gauge().unit().isPlain())
        : written.stream()
            .allMatch(
                flow ->
                    flow.written()
                        .orElseThrow()
                        .dimension()
                        .equals(flow.gauge().unit().dimension()));
  }
}
