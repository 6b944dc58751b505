package org.hfg.report.drawing;

import java.util.Optional;

/** How a shape is filled and outlined; an outline of no width is not drawn. */
public record Style(Optional<Colour> fill, Colour stroke, double width, boolean dashed) {
  public static Style line(Colour colour, double width) {
    return new Style(Optional.empty(), colour, width, false);
  }

  public static Style solid(Colour fill) {
    return new Style(Optional.of(fill), fill, 0, false);
  }

  public static Style outlined(Colour fill, Colour stroke, double width) {
    return new Style(Optional.of(fill), stroke, width, false);
  }

  public Style withDashes() {
    return new Style(fill, stroke, width, true);
  }
}
