package org.hfg.ui.results;

import java.util.Optional;
import java.util.stream.Stream;
import org.hfg.report.drawing.Colour;
import org.hfg.ui.run.Series;

/**
 * A line of a plot.
 *
 * @param before the same variable in the run before, where the two are compared
 */
public record Curve(String name, Colour colour, Series series, Optional<Series> before) {
  Stream<Series> both() {
    return Stream.concat(Stream.of(series), before.stream());
  }
}
