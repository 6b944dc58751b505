package org.hfg.report.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.SystemModel;
import org.hfg.core.net.BlockInstance;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Place;
import org.hfg.core.net.Resource;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Style;
import org.hfg.report.layout.Edge;
import org.hfg.report.layout.Node;

/**
 * The block instances, ports, points and grounds of a block diagram: all that a line can end on. As
 * in a schematic, a ground is drawn once for each line that ends on it.
 */
final class Wiring {
  private static final double PORT = 10;

  private final Sketch sketch;
  private final Nesting nesting;
  private final Map<String, Node> blocks = new HashMap<>();
  private final Map<Passage, Node> ports = new HashMap<>();
  private final Map<Integer, Node> resources = new HashMap<>();
  private final Map<Integer, Place> points = new HashMap<>();
  private final Map<Passage, Integer> inflow = new HashMap<>();
  private final List<Runnable> bindings = new ArrayList<>();

  /** A buffer as it is seen from inside a block instance. */
  private record Passage(String block, int buffer) {}

  Wiring(SystemModel model, Sketch sketch, Nesting nesting) {
    this.sketch = sketch;
    this.nesting = nesting;
    model.net().places().stream()
        .filter(Place::isPhysical)
        .forEach(place -> points.put(place.buffer().index(), place));
    for (Capability capability : model.net().capabilities()) {
      for (BlockInstance block : nesting.around(capability.resource())) {
        capability
            .pulls()
            .forEach(
                arc ->
                    inflow.merge(
                        new Passage(block.name(), arc.place().buffer().index()), 1, Integer::sum));
        capability
            .injects()
            .forEach(
                arc ->
                    inflow.merge(
                        new Passage(block.name(), arc.place().buffer().index()), -1, Integer::sum));
      }
    }
  }

  /** Adds an instance with its ports, after the instance that holds it. */
  void addBlock(BlockInstance block) {
    Optional<BlockInstance> holder = nesting.holder(block);
    String name = Nesting.localName(block.name(), holder) + " : " + block.type();
    Subject subject =
        Subject.other(block.name() + " : " + block.type(), block.documentation(), block.span());
    Node node =
        sketch.card(nodeOf(holder), new Card("", name, "", List.of(), Colour.MUTED, subject));
    blocks.put(block.name(), node);
    for (BlockInstance.Port port : block.ports()) {
      Node square = sketch.captioned(node.port(PORT), Caption.of(port.name()));
      ports.putIfAbsent(new Passage(block.name(), port.buffer().index()), square);
      Colour colour = colourOf(port.buffer());
      sketch.mark(
          canvas -> canvas.rectangle(square.box(), 0, Style.outlined(Colour.WHITE, colour, 1.3)));
      bindings.add(
          () ->
              connect(
                  square,
                  holder,
                  port.buffer(),
                  inflow.getOrDefault(new Passage(block.name(), port.buffer().index()), 0) > 0));
    }
  }

  /** Joins each port to what it stands for, once all resources have been added. */
  void bindPorts() {
    bindings.forEach(Runnable::run);
  }

  /** Adds a card that is tall enough for a number of ports on one side. */
  Node addCard(Resource resource, Card card, int portCount) {
    Node node = sketch.card(nodeOf(nesting.holder(resource)), card, (portCount + 1) * (PORT + 4));
    resources.put(resource.index(), node);
    return node;
  }

  /** Adds a point as a bar that is long enough for the lines on its busier side. */
  void addPoint(Place place, int lines) {
    Optional<BlockInstance> holder = nesting.holder(place.buffer());
    Node node = sketch.node(nodeOf(holder), 9, Math.max(9, 16 * lines - 7));
    if (!place.buffer().implied()) {
      sketch.captioned(node, Caption.of(Nesting.localName(place.name(), holder)));
    }
    resources.put(place.buffer().index(), node);
    sketch.mark(
        canvas -> {
          canvas.rectangle(node.box(), 4.5, Style.solid(Palette.of(place.operand())));
          canvas.add(Subject.of(place).at(node.box().grown(4)));
        });
  }

  /**
   * Draws a line from a buffer into a node, or out of the node; none to a ground that is only
   * implied.
   */
  Optional<Edge> connect(Node node, Optional<BlockInstance> holder, Resource buffer, boolean into) {
    if (isGround(buffer) && buffer.implied()) {
      return Optional.empty();
    }
    Node end = terminal(holder, buffer, into);
    return Optional.of(
        sketch.line(into ? end : node, into ? node : end, Style.line(colourOf(buffer), 1.4)));
  }

  /**
   * Where a line that is declared in an instance meets a buffer: at a port for it, if there is one.
   */
  Node terminal(Optional<BlockInstance> holder, Resource buffer, boolean leaves) {
    return holder
        .map(block -> ports.get(new Passage(block.name(), buffer.index())))
        .orElseGet(
            () ->
                isGround(buffer)
                    ? ground(holder, points.get(buffer.index()), leaves)
                    : symbolOf(buffer).orElseThrow());
  }

  /** The symbol of a resource, or the closed instance that hides it. */
  Optional<Node> symbolOf(Resource resource) {
    if (nesting.shows(resource)) {
      return Optional.ofNullable(resources.get(resource.index()));
    }
    List<BlockInstance> around = nesting.around(resource);
    return Optional.of(blocks.get(around.get(around.size() - 1).name()));
  }

  private Node ground(Optional<BlockInstance> holder, Place place, boolean leaves) {
    Node node =
        sketch.captioned(
            sketch.node(nodeOf(holder), 18, 18),
            Caption.of(Nesting.localName(place.name(), holder)));
    Style style = Style.line(Palette.of(place.operand()), 1.4);
    sketch.mark(
        canvas -> {
          Point centre = node.box().centre();
          double away = leaves ? -1 : 1;
          canvas.line(List.of(centre.plus(-9 * away, 0), centre.plus(-3 * away, 0)), style);
          for (int bar = 0; bar < 3; bar++) {
            Point middle = centre.plus((4 * bar - 3) * away, 0);
            canvas.line(List.of(middle.plus(0, 3 * bar - 9), middle.plus(0, 9 - 3 * bar)), style);
          }
          canvas.add(Subject.of(place).at(node.box()));
        });
    return node;
  }

  private boolean isGround(Resource buffer) {
    return points.containsKey(buffer.index())
        && points.get(buffer.index()).role() == Place.Role.GROUND;
  }

  private Colour colourOf(Resource buffer) {
    return points.containsKey(buffer.index())
        ? Palette.of(points.get(buffer.index()).operand())
        : Colour.MUTED;
  }

  private Optional<Node> nodeOf(Optional<BlockInstance> block) {
    return block.map(instance -> blocks.get(instance.name()));
  }
}
