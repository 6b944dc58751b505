package org.hfg.exchange.physical;

import java.util.HashMap;
import java.util.Map;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Variable;
import org.hfg.core.unit.Unit;
import org.hfg.exchange.Identifiers;

/** Modelica's expressions, in which the column {@code shaft.speed} is {@code shaft_speed}. */
final class ModelicaNotation extends Notation {
  private final Identifiers identifiers = new Identifiers("\\W");
  private final Map<Variable, String> names = new HashMap<>();

  /** A new identifier for a dotted name; its underscore keeps it from being a keyword. */
  String fresh(String name) {
    return identifiers.fresh(name.matches("(?s)\\d.*") ? "_" + name : name);
  }

  static String string(String text) {
    return '"' + Identifiers.oneLine(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** A unit as Modelica spells it: {@code N.m} and {@code m3/s}. */
  static String unit(Unit unit) {
    return string(unit.symbol().replace('*', '.').replace("^", "").replace("ohm", "Ohm"));
  }

  @Override
  String variable(Variable variable) {
    return names.computeIfAbsent(variable, named -> fresh(named.name()));
  }

  @Override
  String after(double instant) {
    return "(if time >= " + number(instant) + " then 1 else 0)";
  }

  /** The first value, plus a ramp for each stretch; this needs no library. */
  @Override
  String series(Expression.TimeSeries series) {
    StringBuilder sum = new StringBuilder("(" + number(series.values()[0]));
    for (int i = 1; i < series.times().length; i++) {
      double length = series.times()[i] - series.times()[i - 1];
      sum.append("\n    + ").append(number(series.values()[i] - series.values()[i - 1]));
      sum.append(" * min(1, max(0, (time - ")
          .append(number(series.times()[i - 1]))
          .append(") / ")
          .append(number(length))
          .append("))");
    }
    return sum + ")";
  }

  @Override
  String power(String base, Expression exponent) {
    return "(" + base + " ^ " + of(exponent) + ")";
  }
}
