package org.hfg.report.section;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hfg.core.expression.Valuation;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Capability;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.Operand;
import org.hfg.core.net.Setting;
import org.hfg.core.net.Settings;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.Trajectory;

/** The values of an optimum, each at the times for which it stands. */
record PlanValues(Outcome.Optimized outcome) {
  /** A value below this share of the largest of its kind is a solver's rounding of zero. */
  static final double NOISE = 1e-7;

  /** The study's columns of some kinds that have values. */
  List<Variable> columns(Variable.Kind... kinds) {
    Set<Variable.Kind> wanted = Set.of(kinds);
    return outcome.study().head().columns().stream()
        .filter(
            variable ->
                wanted.contains(variable.kind()) && outcome.plan().values().containsKey(variable))
        .toList();
  }

  /** The rate of a capability in each step, in firings for each unit of time. */
  double[] rates(Variable.Kind kind, Capability capability) {
    return outcome
        .model()
        .variables()
        .of(kind, capability.index())
        .map(outcome.plan().values()::get)
        .orElseGet(() -> new double[outcome.study().steps()]);
  }

  /**
   * The name of the operand that a stock, a price or a rate is of; empty for any other variable.
   */
  String operandOf(Variable variable) {
    EngineeringSystemNet net = outcome.model().net();
    return switch (variable.kind()) {
      case STOCK, PRICE -> net.places().get(variable.index()).operand().name();
      case START ->
          net.capabilities().get(variable.index()).leadOperand().map(Operand::name).orElse("");
      default -> "";
    };
  }

  /** The instants at which steps begin, and the end of the last. */
  double[] instants() {
    return IntStream.rangeClosed(0, outcome.study().steps())
        .mapToDouble(step -> step * outcome.study().step())
        .toArray();
  }

  /** Values that hold through their steps, with the last repeated at the end of its own. */
  static double[] held(double[] values) {
    double[] held = Arrays.copyOf(values, values.length + 1);
    held[values.length] = values[values.length - 1];
    return held;
  }

  static double peak(double[] values) {
    double peak = 0;
    for (double value : values) {
      peak = Math.max(peak, Math.abs(value));
    }
    return peak;
  }

  /** A stock between the steps, a physical variable at their starts, and any other through them. */
  Trajectory overTime(Variable variable) {
    return switch (variable.kind()) {
      case STOCK, STATE_STOCK -> atEnds(variable);
      case POTENTIAL, THROUGH, ACROSS -> atStarts(variable);
      default -> throughSteps(variable);
    };
  }

  private Trajectory throughSteps(Variable variable) {
    return new Trajectory(variable, instants(), held(outcome.plan().values().get(variable)));
  }

  private Trajectory atStarts(Variable variable) {
    return new Trajectory(
        variable,
        Arrays.copyOf(instants(), outcome.study().steps()),
        outcome.plan().values().get(variable));
  }

  /**
   * A stock at the end of each step, and at the very start unless the solver chose that level
   * freely.
   */
  private Trajectory atEnds(Variable stock) {
    double[] values = outcome.plan().values().get(stock);
    Settings settings = settingsOf(stock);
    if (settings.isFree(Setting.INITIAL) && !settings.isOn(Setting.CYCLIC)) {
      return new Trajectory(stock, Arrays.copyOfRange(instants(), 1, values.length + 1), values);
    }
    double[] levels = new double[values.length + 1];
    System.arraycopy(values, 0, levels, 1, values.length);
    levels[0] =
        settings.isOn(Setting.CYCLIC)
            ? values[values.length - 1]
            : settings.value(Setting.INITIAL, Valuation.at(0, 0), 0);
    return new Trajectory(stock, instants(), levels);
  }

  private Settings settingsOf(Variable stock) {
    if (stock.kind() == Variable.Kind.STOCK) {
      return outcome.model().net().places().get(stock.index()).settings();
    }
    return outcome.model().operandNets().stream()
        .flatMap(net -> net.states().stream())
        .filter(state -> state.index() == stock.index())
        .findFirst()
        .orElseThrow()
        .settings();
  }
}
