package org.hfg.core.net;

import java.util.List;
import java.util.Optional;
import org.hfg.core.source.Span;

/**
 * A resource doing a process: a transition of the engineering system net.
 *
 * @param name its dotted path as columns begin with it, such as {@code plant.Split} or {@code R1}
 * @param process the process, the operand that it carries, or the type of a physical part
 * @param origin where it pulls; the same as {@code destination} for a transformation or a holding
 */
public record Capability(
    int index,
    String name,
    Resource resource,
    String process,
    Kind kind,
    Resource origin,
    Resource destination,
    List<Arc> pulls,
    List<Arc> injects,
    Settings settings,
    Span span) {

  /** The kind of process that a capability carries out. */
  public enum Kind {
    TRANSFORMATION,
    TRANSPORTATION,
    /** The flow of a physical part, which a device law governs and which takes no time. */
    PHYSICAL
  }

  /** The operand that it puts out first, or else takes in first: the one that its rates count. */
  public Optional<Operand> leadOperand() {
    return (injects.isEmpty() ? pulls : injects)
        .stream().findFirst().map(arc -> arc.place().operand());
  }

  public boolean isPhysical() {
    return kind == Kind.PHYSICAL;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Capability that && index == that.index;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
