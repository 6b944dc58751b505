package org.hfg.report.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Style;
import org.hfg.report.layout.Edge;
import org.hfg.report.layout.GraphLayout;
import org.hfg.report.layout.Node;

/** A graph whose symbols wait for their positions, and are then painted in three layers. */
final class Sketch {
  private final GraphLayout layout = new GraphLayout();
  private final List<Consumer<Canvas>> boxes = new ArrayList<>();
  private final List<Consumer<Canvas>> lines = new ArrayList<>();
  private final List<Consumer<Canvas>> marks = new ArrayList<>();

  /** A node inside another, or at the top. */
  Node node(Optional<Node> parent, double width, double height) {
    return parent
        .map(node -> node.child(width, height))
        .orElseGet(() -> layout.node(width, height));
  }

  Node card(Optional<Node> parent, Card card) {
    return card(parent, card, 0);
  }

  Node card(Optional<Node> parent, Card card, double leastHeight) {
    Node node = node(parent, card.width(), Math.max(leastHeight, card.height()));
    boxes.add(canvas -> card.paint(canvas, node.box()));
    return node;
  }

  Node captioned(Node node, Caption caption) {
    node.withCaption(caption.width(), caption.height());
    mark(canvas -> caption.paint(canvas, node.caption(), Colour.INK));
    return node;
  }

  Edge captioned(Edge edge, Caption caption, Colour colour) {
    edge.withCaption(caption.width(), caption.height());
    mark(canvas -> caption.paint(canvas, edge.caption(), colour));
    return edge;
  }

  /** An edge that its caller paints. */
  Edge edge(Node from, Node to) {
    return layout.edge(from, to);
  }

  Edge line(Node from, Node to, Style style) {
    Edge edge = edge(from, to);
    stroke(canvas -> canvas.line(edge.route(), style));
    return edge;
  }

  Edge arrow(Node from, Node to, Style style) {
    Edge edge = edge(from, to);
    stroke(canvas -> canvas.arrow(edge.route(), style));
    return edge;
  }

  /** Paints over the cards. */
  void stroke(Consumer<Canvas> painter) {
    lines.add(painter);
  }

  /** Paints over the cards and the lines. */
  void mark(Consumer<Canvas> painter) {
    marks.add(painter);
  }

  Canvas paint(GraphLayout.Routing routing, double gap) {
    layout.layered(routing, gap);
    Canvas canvas = new Canvas();
    Stream.of(boxes, lines, marks).flatMap(List::stream).forEach(painter -> painter.accept(canvas));
    return canvas;
  }
}
