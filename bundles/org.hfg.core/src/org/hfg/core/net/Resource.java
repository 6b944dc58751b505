package org.hfg.core.net;

import java.util.Optional;
import org.hfg.core.source.Span;

/**
 * A resource of the system, named by its dotted path. A physical point is an independent buffer, a
 * source is a transformation resource, and any other physical part is a transportation resource.
 *
 * @param implied whether the model does not declare it, as with the ground of a bond graph
 */
public record Resource(
    int index,
    String name,
    Kind kind,
    boolean implied,
    Optional<Position> position,
    String documentation,
    Span span) {
  /** The three kinds of resource in the meta-architecture. */
  public enum Kind {
    TRANSFORMATION_RESOURCE,
    INDEPENDENT_BUFFER,
    TRANSPORTATION_RESOURCE
  }

  /** Where a buffer lies on a map. */
  public record Position(double x, double y) {}
}
