package org.hfg.report.graphs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hfg.analysis.bondgraph.BondGraph;
import org.hfg.core.SystemModel;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.Part;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.drawing.Font;
import org.hfg.report.drawing.Hit;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Style;

/** Draws the bond graph of a model, with half arrows and causal strokes. */
public final class BondGraphDrawing {
  private static final Font JUNCTION = new Font(17, true, false);
  private static final Font ELEMENT = new Font(14, true, false);
  private static final Font JUNCTION_NAME = new Font(10.5, false, true);
  private static final double ROW = 96;
  private static final double SHORTEST_BOND = 66;
  private static final double GAP = 6;
  private static final double SIDE_BY_SIDE = 20;

  private final BondGraph graph;
  private final Canvas canvas = new Canvas();
  private final FreeSpace space = new FreeSpace();
  private final List<Point> centres;
  private final List<Box> boxes = new ArrayList<>();

  private BondGraphDrawing(BondGraph graph) {
    this.graph = graph;
    List<Cell> cells = new BondLayout(graph).cells();
    double column = columnWidth(cells);
    centres = cells.stream().map(cell -> new Point(cell.x() * column, cell.y() * ROW)).toList();
  }

  /**
   * The drawing of a model's bond graph.
   *
   * @throws ModelException if the model has none, or is too large to draw
   */
  public static Drawing of(SystemModel model) {
    Drawable.require(model, "bond graph");
    return new BondGraphDrawing(BondGraph.of(model)).draw();
  }

  /** Wide enough that any two nodes in a row leave room for a bond. */
  private double columnWidth(List<Cell> cells) {
    double[] widths = graph.nodes().stream().mapToDouble(node -> caption(node).width()).toArray();
    double column = Math.max(ROW, Arrays.stream(widths).max().orElseThrow() / 1.05);
    for (int left = 0; left < widths.length; left++) {
      int right = cells.indexOf(cells.get(left).plus(1, 0));
      if (right >= 0) {
        column = Math.max(column, (widths[left] + widths[right]) / 2 + SHORTEST_BOND);
      }
    }
    return column;
  }

  private Drawing draw() {
    graph.nodes().forEach(this::drawNode);
    graph.bonds().stream()
        .collect(
            Collectors.groupingBy(
                bond -> Set.of(bond.tail().index(), bond.head().index()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(this::drawBonds);
    for (BondGraph.Node node : graph.nodes()) {
      if (node.kind().isJunction() && !node.name().isEmpty()) {
        space.captionAround(
            canvas,
            new Caption(node.name(), JUNCTION_NAME, Colour.MUTED, ""),
            centres.get(node.index()),
            14);
      }
    }
    drawLegend();
    return canvas.finish("Bond graph of " + graph.model().name());
  }

  private static Caption caption(BondGraph.Node node) {
    if (node.kind().isJunction()) {
      return new Caption(node.kind().symbol(), JUNCTION, Colour.INK, "");
    }
    boolean negative = node.reversed() && (node.kind().isSource() || node.kind().isTwoPort());
    return new Caption(
        node.kind().symbol() + " : " + (negative ? "−" : "") + node.name(),
        ELEMENT,
        node.derivative() ? Colour.ALERT : Colour.INK,
        value(node));
  }

  /**
   * A two-port's modulus is the inverse of its ratio in a linear graph where its first side is
   * Lagrangian.
   */
  private static String value(BondGraph.Node node) {
    Part part = node.part().orElseThrow();
    Branch first = part.branch();
    boolean asBonds = first.to().buffer().implied() || first.from().buffer().implied();
    boolean inverse = node.kind().isTwoPort() && !asBonds && !first.domain().effortIsAcross();
    String value = part.valueText();
    return inverse ? "1 / " + (value.contains(" ") ? "(" + value + ")" : value) : value;
  }

  private void drawNode(BondGraph.Node node) {
    Caption caption = caption(node);
    Box box = caption.around(centres.get(node.index()));
    caption.draw(canvas, box);
    boxes.add(box);
    space.occupy(box.grown(-2));
    canvas.add(
        node.part()
            .map(
                part ->
                    new Hit(
                        box,
                        Hit.Kind.CAPABILITY,
                        part.branch().capability().index(),
                        Drawable.describe(part)
                            + (node.derivative() ? ", in derivative causality" : ""),
                        node.span()))
            .orElseGet(
                () ->
                    Hit.other(
                        box,
                        (node.name() + " " + node.kind().symbol() + "-junction").strip(),
                        node.span())));
  }

  /** Draws the bonds between two nodes side by side. */
  private void drawBonds(List<BondGraph.Bond> bonds) {
    for (int i = 0; i < bonds.size(); i++) {
      BondGraph.Bond bond = bonds.get(i);
      Point tail = border(bond.tail(), bond.head());
      Point head = border(bond.head(), bond.tail());
      double aside =
          (i - (bonds.size() - 1) / 2.0)
              * (bond.tail().index() < bond.head().index() ? SIDE_BY_SIDE : -SIDE_BY_SIDE);
      Colour colour =
          bond.tail().derivative() || bond.head().derivative()
              ? Colour.ALERT
              : Legend.colour(graph.model(), bond.domain());
      Point from = tail.towards(head, 0, aside);
      Point to = head.towards(tail, 0, -aside);
      halfArrow(from, to, colour);
      stroke(bond.strokeAtHead() ? to : from, bond.strokeAtHead() ? from : to, colour);
    }
  }

  /** Where the line from one node to another leaves the room around the first. */
  private Point border(BondGraph.Node node, BondGraph.Node other) {
    Box box = boxes.get(node.index()).grown(GAP);
    Point centre = box.centre();
    Point target = centres.get(other.index());
    if (node.kind().isJunction()) {
      long degree =
          graph.bonds().stream().filter(bond -> bond.tail() == node || bond.head() == node).count();
      return centre.towards(target, degree > 4 ? Math.min(46, 14 + 2.2 * degree) : 18, 0);
    }
    return centre.between(
        target,
        Math.min(
            box.width() / 2 / Math.abs(target.x() - centre.x()),
            box.height() / 2 / Math.abs(target.y() - centre.y())));
  }

  /** The barb hangs below a bond, or to the right of an upright one. */
  private void halfArrow(Point from, Point to, Colour colour) {
    boolean leftwards =
        to.x() < from.x() - 0.5 || Math.abs(to.x() - from.x()) <= 0.5 && to.y() > from.y();
    List<Point> line = List.of(from, to, to.towards(from, 12, leftwards ? 6.5 : -6.5));
    canvas.line(line, Style.line(colour, 1.6));
    space.occupy(line);
  }

  private void stroke(Point end, Point other, Colour colour) {
    List<Point> line = List.of(end.towards(other, 0, 7.5), end.towards(other, 0, -7.5));
    canvas.line(line, Style.line(colour, 2));
    space.occupy(line);
  }

  private void drawLegend() {
    Legend legend = new Legend(canvas);
    legend.add("direction of positive power", (from, to) -> halfArrow(from, to, Colour.INK));
    legend.add(
        "the end that is given the effort", (from, to) -> strokeSample(from, to, Colour.INK));
    if (graph.nodes().stream().anyMatch(BondGraph.Node::derivative)) {
      legend.add("derivative causality", (from, to) -> strokeSample(from, to, Colour.ALERT));
    }
    legend.addDomains(
        graph.model(),
        domain ->
            domain.effortIsAcross()
                ? "e = " + domain.acrossName() + ", f = " + domain.throughName()
                : "e = " + domain.throughName() + ", f = " + domain.acrossName());
  }

  private void strokeSample(Point from, Point to, Colour colour) {
    canvas.line(List.of(from, to), Style.line(colour, 1.6));
    stroke(to, from, colour);
  }
}
