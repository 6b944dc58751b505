package org.hfg.report.layout;

import java.util.EnumSet;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.options.SizeConstraint;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkConnectableShape;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.hfg.report.drawing.Box;

/**
 * A box, or a port on one, that a {@link GraphLayout} places. Positions are known once it has run.
 */
public final class Node {
  private static final double PADDING = 14;

  private final ElkConnectableShape shape;

  Node(ElkConnectableShape shape, double width, double height) {
    this.shape = shape;
    shape.setDimensions(width, height);
  }

  /** Adds a box inside this one, which grows to hold it. Its own size is kept free as a heading. */
  public Node child(double width, double height) {
    ElkNode parent = (ElkNode) shape;
    if (parent.getChildren().isEmpty()) {
      parent.setProperty(
          CoreOptions.PADDING,
          new ElkPadding(parent.getHeight() + PADDING, PADDING, PADDING, PADDING));
      parent.setProperty(
          CoreOptions.NODE_SIZE_CONSTRAINTS, EnumSet.of(SizeConstraint.MINIMUM_SIZE));
      parent.setProperty(
          CoreOptions.NODE_SIZE_MINIMUM, new KVector(parent.getWidth(), parent.getHeight()));
    }
    return new Node(ElkGraphUtil.createNode(parent), width, height);
  }

  /** Adds a square port that straddles this box's border. */
  public Node port(double size) {
    ElkPort port = ElkGraphUtil.createPort((ElkNode) shape);
    port.setProperty(CoreOptions.PORT_BORDER_OFFSET, -size / 2);
    return new Node(port, size, size);
  }

  /** Keeps room for a caption, under a box or beside a port. */
  public Node withCaption(double width, double height) {
    ElkLabel label = ElkGraphUtil.createLabel("caption", shape);
    label.setDimensions(width, height);
    label.setProperty(CoreOptions.NODE_LABELS_PLACEMENT, NodeLabelPlacement.outsideBottomCenter());
    return this;
  }

  public Box box() {
    return boxOf(shape);
  }

  /** The room that {@link #withCaption} kept. */
  public Box caption() {
    ElkLabel label = shape.getLabels().get(0);
    return new Box(label.getX(), label.getY(), label.getWidth(), label.getHeight())
        .moved(box().x(), box().y());
  }

  ElkConnectableShape shape() {
    return shape;
  }

  static Box boxOf(ElkShape shape) {
    KVector corner = ElkUtil.absolutePosition(shape);
    return new Box(corner.x, corner.y, shape.getWidth(), shape.getHeight());
  }
}
