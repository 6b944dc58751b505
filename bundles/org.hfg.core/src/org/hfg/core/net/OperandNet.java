package org.hfg.core.net;

import java.util.List;
import java.util.Optional;
import org.hfg.core.source.Span;

/**
 * The Petri net of an operand's states, or a net that stands alone. Indices of states and of
 * transitions run on through all the operand nets of a model.
 */
public record OperandNet(
    String name,
    Optional<Operand> operand,
    List<State> states,
    List<Transition> transitions,
    String documentation,
    Span span) {
  /** A place of the net, named as in {@code Workpiece.raw}, with a store's settings. */
  public record State(int index, String name, Settings settings, Span span) {}

  /** How many tokens of a state one firing takes or gives. */
  public record StateArc(State state, double weight) {}

  /** A capability whose firings count, with a weight, towards those of a transition. */
  public record Link(Capability capability, double weight) {}

  /**
   * A transition of the net, named as in {@code Workpiece.cutting}, with a capability's settings.
   *
   * @param links its row of the synchronisation matrices; nothing if it fires freely
   */
  public record Transition(
      int index,
      String name,
      List<StateArc> inputs,
      List<StateArc> outputs,
      Optional<List<Link>> links,
      Settings settings,
      Span span) {}
}
