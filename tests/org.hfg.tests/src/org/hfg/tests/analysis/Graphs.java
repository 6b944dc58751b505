package org.hfg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hfg.analysis.bondgraph.BondGraph;
import org.hfg.analysis.lineargraph.LinearGraph;
import org.hfg.analysis.lineargraph.NormalTree;
import org.hfg.core.physics.Part;

/** What holds of every normal tree and of every bond graph. */
final class Graphs {
  private Graphs() {}

  /** The tree spans the graph, and treats sources and two-ports as the paper demands. */
  static void assertNormal(NormalTree tree) {
    LinearGraph graph = tree.graph();
    assertEquals(graph.points().size(), tree.branches().size());
    assertTrue(graph.points().stream().allMatch(point -> tree.stem(point).isPresent()));
    for (Part part : graph.model().parts()) {
      long inTree = part.branches().stream().filter(tree::contains).count();
      switch (graph.kind(part.branch())) {
        case ACROSS_SOURCE, TRANSFORMER, JUNCTION -> assertEquals(1, inTree, part.name());
        case THROUGH_SOURCE -> assertEquals(0, inTree, part.name());
        case GYRATOR -> assertNotEquals(1, inTree, part.name());
        default -> assertEquals(1, part.branches().size());
      }
    }
  }

  /** Every node has the strokes that its kind allows. */
  static void assertCausal(BondGraph graph) {
    for (BondGraph.Node node : graph.nodes()) {
      List<BondGraph.Bond> bonds =
          graph.bonds().stream()
              .filter(bond -> bond.tail() == node || bond.head() == node)
              .toList();
      long strokes =
          bonds.stream().filter(bond -> bond.strokeAtHead() == (bond.head() == node)).count();
      List<Integer> allowed =
          switch (node.kind()) {
            case ZERO, FLOW_SOURCE, TRANSFORMER -> List.of(1);
            case ONE -> List.of(bonds.size() - 1);
            case EFFORT_SOURCE -> List.of(0);
            case CAPACITANCE -> List.of(node.derivative() ? 1 : 0);
            case INERTANCE -> List.of(node.derivative() ? 0 : 1);
            case RESISTANCE -> List.of(0, 1);
            case GYRATOR -> List.of(0, 2);
          };
      assertTrue(
          allowed.contains((int) strokes),
          () ->
              node.kind() + " " + node.name() + " has " + strokes + " strokes in " + shape(graph));
    }
  }

  /**
   * The bonds, sorted, as in {@code Se:Vs ->| 1} or {@code 1 |-> R:R1}: the bar is the causal
   * stroke.
   */
  static List<String> shape(BondGraph graph) {
    return graph.bonds().stream()
        .map(
            bond ->
                label(bond.tail()) + (bond.strokeAtHead() ? " ->| " : " |-> ") + label(bond.head()))
        .sorted()
        .toList();
  }

  private static String label(BondGraph.Node node) {
    return node.kind().symbol() + (node.name().isEmpty() ? "" : ":" + node.name());
  }
}
