package org.hfg.exchange.sysml.syntax;

import java.util.List;
import org.hfg.core.source.Span;

/**
 * A name that stands for an element, such as {@code Ports::FuelPort} or {@code tank.outlet.fuel}.
 *
 * @param conjugated whether {@code ~} precedes it
 */
public record Reference(List<String> segments, boolean conjugated, Span span) {
  public String last() {
    return segments.get(segments.size() - 1);
  }
}
