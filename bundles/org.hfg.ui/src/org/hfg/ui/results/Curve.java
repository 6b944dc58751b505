package org.hfg.ui.results;

import java.util.Optional;
import java.util.stream.Stream;
import org.hfg.report.drawing.Colour;
import org.hfg.ui.run.Series;

/**
 * A line of a plot.
 *
 * @param inCase the label of its case where several are shown, and otherwise empty
 * @param before the same variable in the run before, where the two are compared
 */
public record Curve(
    String variable, String inCase, Colour colour, Series series, Optional<Series> before) {
  public String name() {
    return inCase.isEmpty() ? variable : variable + ", " + inCase;
  }

  Stream<Series> both() {
    return Stream.concat(Stream.of(series), before.stream());
  }
}
