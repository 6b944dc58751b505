package org.hfg.report.diagram;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Valuation;
import org.hfg.core.net.Setting;
import org.hfg.core.net.Settings;
import org.hfg.core.source.Words;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Curves;
import org.hfg.report.drawing.Font;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Style;
import org.hfg.report.layout.Edge;
import org.hfg.report.layout.GraphLayout;
import org.hfg.report.layout.Node;

/**
 * A Petri net in its usual notation: circles for places, bars for transitions, and weighted arcs.
 */
final class PetriSketch {
  private static final double RADIUS = 15;

  private final Sketch sketch = new Sketch();
  private final Set<Node> places = new HashSet<>();

  /** How a place is outlined. */
  enum Ring {
    PLAIN,
    /** It keeps a stock. */
    DOUBLE,
    /** It is a ground. */
    DASHED
  }

  /** A place, with the initial marking that its settings state. */
  Node place(Caption caption, Ring ring, Settings settings, Colour colour, Subject subject) {
    Node node = sketch.captioned(sketch.node(Optional.empty(), 2 * RADIUS, 2 * RADIUS), caption);
    places.add(node);
    Style style = Style.outlined(colour.tint(), colour, 1.5);
    sketch.mark(
        canvas -> {
          canvas.ellipse(node.box(), ring == Ring.DASHED ? style.withDashes() : style);
          if (ring == Ring.DOUBLE) {
            canvas.ellipse(node.box().grown(-3), Style.line(colour, 0.8));
          }
          marking(settings)
              .ifPresent(text -> canvas.text(node.box().centre(), text, fitting(text), Colour.INK));
          canvas.add(subject.at(node.box()));
        });
    return node;
  }

  Node transition(Caption caption, Subject subject) {
    Node node = sketch.captioned(sketch.node(Optional.empty(), 9, 2 * RADIUS), caption);
    sketch.mark(
        canvas -> {
          canvas.rectangle(node.box(), 1, Style.solid(Colour.INK));
          canvas.add(subject.at(node.box().grown(2)));
        });
    return node;
  }

  void arc(Node from, Node to, double weight, Colour colour) {
    Edge edge = sketch.edge(from, to);
    if (weight != 1) {
      sketch.captioned(edge, Caption.of(Words.number(weight, 4)), colour);
    }
    sketch.stroke(
        canvas -> {
          List<Point> route = new ArrayList<>(edge.route());
          route.set(0, onBorder(from, route.get(0)));
          route.set(route.size() - 1, onBorder(to, route.get(route.size() - 1)));
          canvas.arrow(Curves.rounded(route, 10), Style.line(colour, 1.2));
        });
  }

  Canvas paint() {
    return sketch.paint(GraphLayout.Routing.ORTHOGONAL, 20);
  }

  /** Carries an end of a route level from a place's box to its circle. */
  private Point onBorder(Node node, Point end) {
    if (!places.contains(node)) {
      return end;
    }
    Point centre = node.box().centre();
    double rise = end.y() - centre.y();
    return new Point(
        centre.x()
            + Math.copySign(
                Math.sqrt(Math.max(0, RADIUS * RADIUS - rise * rise)), end.x() - centre.x()),
        end.y());
  }

  private static Optional<String> marking(Settings settings) {
    return settings
        .get(Setting.INITIAL)
        .map(Settings.Stated::value)
        .filter(Expression.Constant.class::isInstance)
        .map(value -> value.evaluate(Valuation.at(0)))
        .filter(value -> value != 0)
        .map(value -> Words.number(value, 4));
  }

  private static Font fitting(String text) {
    return new Font(Font.SMALL.size() * Math.min(1, 22 / Font.SMALL.width(text)), false, false);
  }
}
