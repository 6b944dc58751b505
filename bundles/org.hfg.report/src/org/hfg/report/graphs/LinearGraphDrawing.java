package org.hfg.report.graphs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfg.analysis.lineargraph.ElementKind;
import org.hfg.analysis.lineargraph.LinearGraph;
import org.hfg.analysis.lineargraph.NormalTree;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Place;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Curves;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.drawing.Font;
import org.hfg.report.drawing.Hit;
import org.hfg.report.drawing.Point;

/** Draws the linear graph of a model, with its normal tree in bold and its links dashed. */
public final class LinearGraphDrawing {
  private static final Font POINT_NAME = new Font(12, false, true);
  private static final double DEPTH = 190;

  /** How far below its point a branch to the ground carries its arrow. */
  private static final double ARROW_HEIGHT = 76;

  private final NormalTree tree;
  private final LinearGraph graph;
  private final LinearLayout layout;
  private final Canvas canvas = new Canvas();
  private final FreeSpace space = new FreeSpace();
  private final LinearSymbols symbols = new LinearSymbols(canvas, space);

  private LinearGraphDrawing(NormalTree tree) {
    this.tree = tree;
    this.graph = tree.graph();
    LinearLayout shallow = new LinearLayout(graph, this::caption, DEPTH);
    double extra = new CouplingMarks(graph, shallow).extraDepth();
    this.layout = extra == 0 ? shallow : new LinearLayout(graph, this::caption, DEPTH + extra);
  }

  /**
   * The drawing of a model's linear graph.
   *
   * @throws ModelException if the model has none, or is too large to draw
   */
  public static Drawing of(SystemModel model) {
    Drawable.require(model, "linear graph");
    return new LinearGraphDrawing(NormalTree.of(model)).draw();
  }

  private Drawing draw() {
    graph
        .branches()
        .forEach(
            branch -> symbols.branch(layout.route(branch), tree.contains(branch), colour(branch)));
    CouplingMarks couplings = new CouplingMarks(graph, layout);
    couplings.draw(symbols);
    graph.branches().forEach(this::drawDirection);
    layout.grounds().forEach(this::drawGround);
    layout.positions().forEach((point, at) -> hit(symbols.node(at).grown(4), point));
    graph.branches().forEach(this::drawCaption);
    layout.positions().forEach((point, at) -> space.captionAround(canvas, caption(point), at, 9));
    drawLegend(couplings);
    return canvas.finish("Linear graph of " + graph.model().name());
  }

  private Colour colour(Branch branch) {
    return Legend.colour(graph.model(), branch.domain());
  }

  private Caption caption(Branch branch) {
    Part part = graph.part(branch);
    return new Caption(
        graph.name(branch),
        Font.NAME,
        tree.isDependent(part) ? Colour.ALERT : Colour.INK,
        graph.port(branch) == 1 ? part.valueText() : "");
  }

  private static Caption caption(Place point) {
    return new Caption(
        point.name(), POINT_NAME, point.buffer().implied() ? Colour.MUTED : Colour.INK, "");
  }

  /** The share of a branch's length at which its arrow or its source stands. */
  private double middle(Branch branch) {
    if (layout.slot(branch) < 0) {
      return 0.5;
    }
    List<Point> route = layout.route(branch);
    return IntStream.rangeClosed(1, 99)
        .mapToObj(percent -> percent / 100.0)
        .min(
            Comparator.comparingDouble(
                share -> Math.abs(Curves.along(route, share).y() - ARROW_HEIGHT)))
        .orElseThrow();
  }

  private void drawDirection(Branch branch) {
    List<Point> route = layout.route(branch);
    double share = middle(branch);
    if (graph.kind(branch).isSource()) {
      // A source's value counts from its origin to its end; a law's may not, so it shows no poles.
      boolean across = graph.part(branch).law() instanceof DeviceLaw.AcrossSource;
      symbols.source(
          Curves.along(route, share),
          Curves.along(route, share + 0.01),
          across,
          LinearSymbols.SOURCE_RADIUS,
          colour(branch));
      if (!across) {
        return;
      }
      share += 26 / Curves.length(route);
    }
    symbols.arrowhead(
        Curves.along(route, share), Curves.along(route, share + 0.01), colour(branch));
  }

  private void drawGround(LinearLayout.Ground ground) {
    Box box = symbols.ground(ground.left(), ground.right());
    if (ground.left().equals(ground.right())) {
      symbols.node(ground.left());
    }
    Caption caption = caption(ground.place());
    caption.draw(
        canvas, space.claim(List.of(caption.beside(box.centre(), box.centre().plus(0, 1), 8))));
    hit(box, ground.place());
  }

  private void hit(Box box, Place place) {
    canvas.add(
        new Hit(
            box,
            Hit.Kind.PLACE,
            place.index(),
            place.name() + " : " + place.operand().name(),
            place.span()));
  }

  /**
   * Beside the arrow if there is room: above an arch, and on the outer side of a hanging branch.
   */
  private void drawCaption(Branch branch) {
    List<Point> route = layout.route(branch);
    Caption caption = caption(branch);
    double gap = graph.kind(branch).isSource() ? LinearSymbols.SOURCE_RADIUS + 4 : 9;
    double middle = middle(branch);
    Point liked =
        layout.slot(branch) < 0
            ? new Point(0, -1)
            : new Point(layout.slot(branch) == 0 ? -1 : 1, 0);
    List<Box> candidates = new ArrayList<>();
    for (double shift :
        new double[] {0, -0.06, 0.06, -0.12, 0.12, -0.2, 0.2, -0.28, 0.28, -0.36, 0.36}) {
      double share = Math.max(0.05, Math.min(0.94, middle + shift));
      Point at = Curves.along(route, share);
      Point ahead = Curves.along(route, share + 0.01);
      Stream.of(at.towards(ahead, 0, 1), at.towards(ahead, 0, -1))
          .sorted(
              Comparator.comparingDouble(side -> side.distanceTo(at.plus(liked.x(), liked.y()))))
          .forEach(side -> candidates.add(caption.beside(at, side, gap)));
    }
    Box box = space.claim(candidates);
    caption.draw(canvas, box);
    Part part = graph.part(branch);
    canvas.add(
        new Hit(
            box,
            Hit.Kind.CAPABILITY,
            branch.capability().index(),
            Drawable.describe(part) + (tree.contains(branch) ? ", in the normal tree" : ", a link"),
            part.span()));
  }

  private void drawLegend(CouplingMarks couplings) {
    Legend legend = new Legend(canvas);
    legend.add("normal tree", (from, to) -> symbols.branch(List.of(from, to), true, Colour.INK));
    legend.add("link", (from, to) -> symbols.branch(List.of(from, to), false, Colour.INK));
    for (ElementKind kind : List.of(ElementKind.ACROSS_SOURCE, ElementKind.THROUGH_SOURCE)) {
      if (!graph.parts(kind).isEmpty()) {
        legend.add(
            kind.phrase(),
            (from, to) ->
                symbols.source(
                    from.plus(18, 0),
                    from.plus(18, -1),
                    kind == ElementKind.ACROSS_SOURCE,
                    9,
                    Colour.INK));
      }
    }
    couplings.explain(legend, symbols);
    if (!tree.dependentStores().isEmpty()) {
      legend.add(
          "dependent store",
          (from, to) -> canvas.text(from.between(to, 0.5), "red", Font.NAME, Colour.ALERT));
    }
    legend.addDomains(
        graph.model(),
        domain -> domain.acrossName() + " across, " + domain.throughName() + " through");
  }
}
