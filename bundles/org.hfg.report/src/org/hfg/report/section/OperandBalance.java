package org.hfg.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Arc;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Operand;
import org.hfg.core.net.Place;
import org.hfg.core.unit.Unit;
import org.hfg.report.drawing.Colour;
import org.hfg.report.plot.Curve;
import org.hfg.report.plot.Plot;
import org.hfg.report.plot.TimeUnits;

/**
 * Where one operand comes from and goes to in each step, over all buffers. What is supplied, or
 * taken out of stock or out of transit, is positive; in each step the bands add up to zero.
 */
final class OperandBalance {
  private static final int MOST_BANDS = 10;

  private final PlanValues values;
  private final Operand operand;
  private final int steps;
  private final List<Flow> flows = new ArrayList<>();
  private final double[] fromStock;
  private final double[] fromTransit;
  private Optional<Unit> rateUnit = Optional.empty();

  /** A capability's rates, and what each firing gives of the operand; negative if it takes. */
  private record Flow(Capability capability, double[] rates, double weight) {}

  private OperandBalance(PlanValues values, Operand operand) {
    this.values = values;
    this.operand = operand;
    this.steps = values.outcome().study().steps();
    this.fromStock = new double[steps];
    this.fromTransit = new double[steps];
  }

  /** A stacked plot for each operand that is supplied or used at all. */
  static List<Plot> plots(PlanValues values, Plot.Axis time) {
    Map<Integer, OperandBalance> balances = new TreeMap<>();
    for (Capability capability : values.outcome().model().net().capabilities()) {
      if (!capability.isPhysical()) {
        Stream.concat(capability.injects().stream(), capability.pulls().stream())
            .map(arc -> arc.place().operand().index())
            .distinct()
            .forEach(
                index ->
                    balances
                        .computeIfAbsent(
                            index,
                            key ->
                                new OperandBalance(
                                    values, values.outcome().model().net().operands().get(key)))
                        .add(capability));
      }
    }
    return balances.values().stream()
        .map(balance -> balance.plot(time))
        .filter(plot -> !plot.curves().isEmpty())
        .toList();
  }

  private void add(Capability capability) {
    double[] starts = values.rates(Variable.Kind.START, capability);
    double[] finishes = values.rates(Variable.Kind.FINISH, capability);
    double pulled = weigh(capability.pulls(), starts, 1);
    double injected = weigh(capability.injects(), finishes, -1);
    double carried =
        capability.kind() == Capability.Kind.TRANSPORTATION ? Math.min(pulled, injected) : 0;
    accumulate(fromTransit, finishes, carried);
    accumulate(fromTransit, starts, -carried);
    if (injected != carried) {
      flows.add(new Flow(capability, finishes, injected - carried));
    }
    if (pulled != carried) {
      flows.add(new Flow(capability, starts, carried - pulled));
    }

    if (rateUnit.isEmpty() && capability.leadOperand().orElseThrow().index() == operand.index()) {
      rateUnit =
          values
              .outcome()
              .model()
              .variables()
              .of(Variable.Kind.START, capability.index())
              .map(Variable::unit);
    }
  }

  /** The operand's weight in some arcs; what passes those at a store is booked to the stock. */
  private double weigh(List<Arc> arcs, double[] rates, int sign) {
    double weight = 0;
    for (Arc arc : arcs) {
      if (isOurs(arc)) {
        weight += arc.weight();
        accumulate(
            fromStock, rates, arc.place().role() == Place.Role.STORE ? sign * arc.weight() : 0);
      }
    }
    return weight;
  }

  private Plot plot(Plot.Axis time) {
    Map<String, double[]> bands = bands(flow -> flow.capability().name());
    if (bands.size() > MOST_BANDS - 2) {
      bands = largest(bands(flow -> flow.capability().process()));
    }
    bands.put("from or into stock", fromStock);
    bands.put("from or into transit", fromTransit);
    double noise =
        PlanValues.NOISE
            * bands.values().stream().mapToDouble(PlanValues::peak).max().orElseThrow();
    Unit timeUnit = TimeUnits.of(values.outcome().study());
    Unit unit = rateUnit.orElseGet(() -> per(timeUnit));
    double[] times =
        Arrays.stream(values.instants()).map(instant -> instant / timeUnit.scale()).toArray();
    List<Curve> curves = new ArrayList<>();
    bands.forEach(
        (name, band) -> {
          if (PlanValues.peak(band) > noise) {
            double[] shown =
                Arrays.stream(PlanValues.held(band))
                    .map(
                        rate ->
                            Math.abs(rate) > noise
                                ? rate * operand.unit().scale() / unit.scale()
                                : 0)
                    .toArray();
            Colour colour =
                band == fromStock
                    ? Colour.MUTED
                    : band == fromTransit ? Colour.RULE : Colour.series(curves.size());
            curves.add(new Curve(name, times, shown, Curve.Stroke.BAND, colour, true));
          }
        });
    return new Plot(
        unit.label(operand.name()), time, Plot.Axis.of("use (−) and supply (+)", unit), curves, "");
  }

  /** The flows that ever run, added up by name. A name that both takes and gives has two bands. */
  private Map<String, double[]> bands(Function<Flow, String> name) {
    Set<String> givers =
        flows.stream().filter(flow -> flow.weight() > 0).map(name).collect(Collectors.toSet());
    Map<String, double[]> bands = new LinkedHashMap<>();
    for (Flow flow : flows) {
      String key =
          name.apply(flow)
              + (flow.weight() < 0 && givers.contains(name.apply(flow)) ? " (takes)" : "");
      if (PlanValues.peak(flow.rates()) > 0) {
        accumulate(
            bands.computeIfAbsent(key, unused -> new double[steps]), flow.rates(), flow.weight());
      }
    }
    return bands;
  }

  private Map<String, double[]> largest(Map<String, double[]> bands) {
    if (bands.size() <= MOST_BANDS - 2) {
      return bands;
    }
    Map<String, double[]> kept = new LinkedHashMap<>();
    for (String name :
        bands.keySet().stream()
            .sorted(Comparator.comparingDouble(key -> -PlanValues.peak(bands.get(key))))
            .toList()) {
      double[] band = bands.get(name);
      String rest = Arrays.stream(band).sum() > 0 ? "other supply" : "other use";
      accumulate(
          kept.computeIfAbsent(
              kept.size() < MOST_BANDS - 4 ? name : rest, unused -> new double[steps]),
          band,
          1);
    }
    return kept;
  }

  private Unit per(Unit time) {
    Unit stock = operand.unit();
    String symbol =
        time.isPlain()
            ? stock.symbol()
            : (stock.isPlain() ? "1" : stock.symbol()) + "/" + time.symbol();
    return new Unit(symbol, stock.scale() / time.scale(), stock.dimension().over(time.dimension()));
  }

  private boolean isOurs(Arc arc) {
    return arc.place().operand().index() == operand.index();
  }

  private static void accumulate(double[] sum, double[] rates, double weight) {
    for (int step = 0; weight != 0 && step < sum.length; step++) {
      sum[step] += weight * rates[step];
    }
  }
}
