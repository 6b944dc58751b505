package org.hfg.exchange.physical;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.MathFunction;
import org.hfg.core.expression.Valuation;
import org.hfg.core.expression.Variable;
import org.hfg.core.output.Cells;
import org.hfg.exchange.Identifiers;

/**
 * Expressions for ngspice's behavioural sources. A step or a series becomes a piecewise linear
 * source of its own, because only those make the simulator stop at their corners.
 */
final class SpiceNotation extends Notation {
  /** A step rises within this share of its own time, and is up when that time comes. */
  private static final double RISE = 1e-7;

  private final Map<Variable, String> readings = new HashMap<>();
  private final Map<String, String> signals = new LinkedHashMap<>();
  private final Identifiers nodes;

  SpiceNotation(Identifiers nodes) {
    this.nodes = nodes;
  }

  /** Says how the netlist measures a variable. */
  void define(Variable variable, String reading) {
    readings.put(variable, reading);
  }

  /** The cards of the sources that stand for steps and series. */
  List<String> signalCards() {
    return signals.entrySet().stream()
        .map(
            signal ->
                "V"
                    + signal.getValue()
                    + " "
                    + signal.getValue()
                    + " 0 PWL("
                    + signal.getKey()
                    + ")")
        .toList();
  }

  @Override
  String variable(Variable variable) {
    return readings.get(variable);
  }

  @Override
  String after(double instant) {
    return instant <= 0
        ? "1"
        : series(
            new Expression.TimeSeries(
                new double[] {0, instant * (1 - RISE), instant}, new double[] {0, 0, 1}));
  }

  @Override
  String series(Expression.TimeSeries series) {
    StringBuilder corners =
        new StringBuilder("0 " + Cells.number(series.evaluate(Valuation.at(0))));
    for (int i = 0; i < series.times().length; i++) {
      if (series.times()[i] > 0) {
        corners
            .append("\n+ ")
            .append(Cells.number(series.times()[i]))
            .append(' ')
            .append(Cells.number(series.values()[i]));
      }
    }
    return "v(" + signals.computeIfAbsent(corners.toString(), any -> nodes.fresh("signal")) + ")";
  }

  /** ngspice's {@code pow} drops the sign of its base, and its {@code pwr} keeps it. */
  @Override
  String power(String base, Expression exponent) {
    boolean odd =
        exponent instanceof Expression.Constant constant && Math.abs(constant.value() % 2) == 1;
    return (odd ? "pwr(" : "pow(") + base + ", " + of(exponent) + ")";
  }

  @Override
  String function(MathFunction function) {
    return switch (function) {
      case LOG -> "ln";
      case SIGN -> "sgn";
      default -> super.function(function);
    };
  }
}
