package org.hfg.core.study;

import java.util.List;
import java.util.Optional;
import org.hfg.core.source.Span;
import org.hfg.core.unit.Quantity;

/** A {@code vary} line: the values that a parameter takes in turn. */
public record Variation(String parameter, List<Choice> choices, Span span) {
  /** Whether its values are constants, which can stand along an axis. */
  public boolean isNumeric() {
    return choices.stream().allMatch(choice -> choice.value().isPresent());
  }

  /**
   * One value, with the text that sets the parameter to it. A series or a signal has only its text.
   */
  public record Choice(String text, Optional<Quantity> value) {
    /** The value for a reader. */
    public String label() {
      return value.map(Quantity::toString).orElseGet(() -> text.strip().replaceAll("\\s+", " "));
    }
  }
}
