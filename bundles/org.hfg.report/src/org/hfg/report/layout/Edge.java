package org.hfg.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Point;

/** A connection that a {@link GraphLayout} routes. Its way is known once the layout has run. */
public final class Edge {
  private final ElkEdge edge;

  Edge(Node from, Node to) {
    edge = ElkGraphUtil.createSimpleEdge(from.shape(), to.shape());
  }

  /** Keeps room for a caption beside the middle of the edge. */
  public Edge withCaption(double width, double height) {
    ElkGraphUtil.createLabel("caption", edge).setDimensions(width, height);
    return this;
  }

  /** Its start, its bends and its end. */
  public List<Point> route() {
    Box frame = Node.boxOf(edge.getContainingNode());
    Point origin = new Point(frame.x(), frame.y());
    ElkEdgeSection section = edge.getSections().get(0);
    List<Point> route = new ArrayList<>();
    route.add(origin.plus(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> route.add(origin.plus(bend.getX(), bend.getY())));
    route.add(origin.plus(section.getEndX(), section.getEndY()));
    return route;
  }

  /** The room that {@link #withCaption} kept. */
  public Box caption() {
    Box frame = Node.boxOf(edge.getContainingNode());
    ElkLabel label = edge.getLabels().get(0);
    return new Box(label.getX(), label.getY(), label.getWidth(), label.getHeight())
        .moved(frame.x(), frame.y());
  }
}
