package org.hfg.report.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * A graph of boxes for ELK to lay out: add nodes and edges, run one algorithm, then read their
 * positions. The same graph always gives the same positions.
 */
public final class GraphLayout {
  /** The most nodes and edges, together, that ELK lays out quickly and that a reader can follow. */
  public static final int MOST_ELEMENTS = 600;

  /** Network simplex straightens more edges than Brandes and Köpf do, but takes seconds on more. */
  private static final int MOST_EDGES_PLACED_WITH_CARE = 150;

  static {
    LayoutMetaDataService.initElkReflect();
  }

  /** How a layered layout leads its edges. */
  public enum Routing {
    /** Level and upright pieces. */
    ORTHOGONAL,
    /** Straight pieces at any angle. */
    POLYLINE
  }

  private final ElkNode root = ElkGraphUtil.createGraph();
  private int edges;

  public Node node(double width, double height) {
    return new Node(ElkGraphUtil.createNode(root), width, height);
  }

  public Edge edge(Node from, Node to) {
    edges++;
    return new Edge(from, to);
  }

  /** Lays the graph out from left to right by Sugiyama's method, with a gap between the layers. */
  public void layered(Routing routing, double gap) {
    boolean nested = root.getChildren().stream().anyMatch(node -> !node.getChildren().isEmpty());
    Deque<ElkNode> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      ElkNode parent = open.pop();
      parent.setProperty(
          CoreOptions.HIERARCHY_HANDLING,
          nested ? HierarchyHandling.INCLUDE_CHILDREN : HierarchyHandling.SEPARATE_CHILDREN);
      configure(parent, routing, gap);
      parent.getChildren().stream()
          .filter(node -> !node.getChildren().isEmpty())
          .forEach(open::push);
    }
    new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
  }

  private void configure(ElkNode parent, Routing routing, double gap) {
    parent.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    parent.setProperty(
        LayeredOptions.EDGE_ROUTING,
        routing == Routing.ORTHOGONAL ? EdgeRouting.ORTHOGONAL : EdgeRouting.POLYLINE);
    boolean small = edges <= MOST_EDGES_PLACED_WITH_CARE;
    parent.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY,
        small ? NodePlacementStrategy.NETWORK_SIMPLEX : NodePlacementStrategy.BRANDES_KOEPF);
    parent.setProperty(LayeredOptions.THOROUGHNESS, small ? 7 : 3);
    parent.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    parent.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, gap);
    parent.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 14.0);

    parent.setProperty(LayeredOptions.SPACING_LABEL_NODE, 3.0);
    parent.setProperty(LayeredOptions.ASPECT_RATIO, 2.5);
  }
}
