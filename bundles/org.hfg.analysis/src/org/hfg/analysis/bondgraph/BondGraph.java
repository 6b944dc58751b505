package org.hfg.analysis.bondgraph;

import java.util.List;
import java.util.Optional;
import org.hfg.analysis.lineargraph.NormalTree;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Domain;
import org.hfg.core.physics.Part;
import org.hfg.core.source.Span;

/**
 * The bond graph of a physical model, with its causality. Each domain is seen in its own view:
 * Eulerian, where the effort is the across variable, or Lagrangian, where it is the through
 * variable.
 */
public record BondGraph(SystemModel model, List<Node> nodes, List<Bond> bonds) {
  /** The kinds of node, each with the symbol that stands for it. */
  public enum Kind {
    ZERO("0"),
    ONE("1"),
    EFFORT_SOURCE("Se"),
    FLOW_SOURCE("Sf"),
    RESISTANCE("R"),
    CAPACITANCE("C"),
    INERTANCE("I"),
    TRANSFORMER("TF"),
    GYRATOR("GY");

    private final String symbol;

    Kind(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }

    public boolean isJunction() {
      return this == ZERO || this == ONE;
    }

    public boolean isSource() {
      return this == EFFORT_SOURCE || this == FLOW_SOURCE;
    }

    public boolean isTwoPort() {
      return this == TRANSFORMER || this == GYRATOR;
    }
  }

  /**
   * An element or a junction.
   *
   * @param name that of its part, point or junction; empty for a junction that the model does not
   *     name
   * @param part the part that an element stands for
   * @param reversed whether its effort and flow are the negatives of the part's own; for a
   *     two-port, whether that is so on exactly one side
   * @param derivative whether it is a store in derivative causality
   */
  public record Node(
      int index,
      Kind kind,
      String name,
      Optional<Part> part,
      boolean reversed,
      boolean derivative,
      Span span) {}

  /**
   * A power bond, whose half arrow points from the tail to the head.
   *
   * @param strokeAtHead whether the causal stroke is at the head, which then receives the effort
   */
  public record Bond(Node tail, Node head, Domain domain, boolean strokeAtHead) {}

  /**
   * The bond graph of a model. Junctions that the model declares are kept, with their names.
   *
   * @throws ModelException if the model has no normal tree
   */
  public static BondGraph of(SystemModel model) {
    Sketch sketch = new Transcription(NormalTree.of(model)).sketch();
    new Simplification(sketch).run();
    return sketch.finish(model);
  }
}
