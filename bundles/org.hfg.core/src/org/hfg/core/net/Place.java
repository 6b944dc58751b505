package org.hfg.core.net;

import org.hfg.core.source.Span;

/**
 * One operand at one buffer: a place of the engineering system net.
 *
 * @param settings those of its store, or the bounds and costs of a point's across variable
 * @param span the {@code stores} line if there is one, and otherwise the buffer's name
 */
public record Place(
    int index, Operand operand, Resource buffer, Role role, Settings settings, Span span) {
  /** What a place does with what reaches it. */
  public enum Role {
    /** Whatever enters in a step leaves in that step. */
    PASSAGE,
    /** It keeps a stock. */
    STORE,
    /** A physical point: its through variables sum to zero, and it has a potential. */
    POINT,
    /** A physical point whose potential is zero. It has no continuity law. */
    GROUND
  }

  public boolean isPhysical() {
    return role == Role.POINT || role == Role.GROUND;
  }

  /** The buffer's name for a physical point, and otherwise as in {@code depot.Hydrogen}. */
  public String name() {
    return isPhysical() ? buffer.name() : buffer.name() + "." + operand.name();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Place that && index == that.index;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
