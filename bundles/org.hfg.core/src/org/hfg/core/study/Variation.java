package org.hfg.core.study;

import java.util.List;
import org.hfg.core.source.Span;
import org.hfg.core.unit.Quantity;

/** A {@code vary} line: the values that a parameter takes in turn. */
public record Variation(String parameter, List<Choice> choices, Span span) {
  /** One value, with the text that sets the parameter to it. */
  public record Choice(String text, Quantity value) {}
}
