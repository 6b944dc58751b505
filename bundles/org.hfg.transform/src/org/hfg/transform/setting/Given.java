package org.hfg.transform.setting;

import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Valuation;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.core.unit.Quantity;
import org.hfg.transform.value.Reading;

/** A numeric setting, both as it is written and in net units. */
record Given(String word, Reading reading, Expression net, Span span) {
  boolean isConstant() {
    return reading.value().isConstant();
  }

  /** The setting for a message, such as {@code 'max' (3 kW)}. */
  String describe(Valuation at) {
    return Words.quote(word)
        + " ("
        + new Quantity(reading.value().expression().evaluate(at), reading.value().unit().unit())
        + ")";
  }
}
