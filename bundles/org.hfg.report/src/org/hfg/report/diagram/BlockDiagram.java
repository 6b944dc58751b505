package org.hfg.report.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.BlockInstance;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Constraint;
import org.hfg.core.net.Controller;
import org.hfg.core.net.Place;
import org.hfg.core.net.Resource;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.Part;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Style;
import org.hfg.report.layout.Edge;
import org.hfg.report.layout.GraphLayout;
import org.hfg.report.layout.Node;

/** The internal block diagram of a system, in the style of SysML. */
final class BlockDiagram {
  private static final Style DEPENDENCY = Style.line(Colour.MUTED, 1).withDashes();
  private static final int MOST_DEPENDENCIES = 12;

  private final SystemModel model;
  private final Nesting nesting;
  private final Sketch sketch = new Sketch();
  private final Wiring wiring;

  private BlockDiagram(SystemModel model, Nesting nesting) {
    this.model = model;
    this.nesting = nesting;
    this.wiring = new Wiring(model, sketch, nesting);
  }

  /**
   * The diagram with its blocks open; if that is too large, with them closed; failing that, a
   * summary.
   */
  static Drawing of(SystemModel model) {
    for (boolean open : List.of(true, false)) {
      Nesting nesting = new Nesting(model.blocks(), open);
      if (size(model, nesting) <= GraphLayout.MOST_ELEMENTS) {
        return new BlockDiagram(model, nesting)
            .draw(open ? "" : " (too large to show the inside of its blocks)");
      }
    }
    return CompositionDiagram.of(model);
  }

  private static long size(SystemModel model, Nesting nesting) {
    return model.net().resources().stream().filter(nesting::shows).count()
        + model.parts().stream()
            .filter(part -> nesting.shows(part.resource()))
            .mapToLong(part -> 2L * part.branches().size())
            .sum()
        + model.net().capabilities().stream()
            .filter(
                capability ->
                    ResourceCards.isFlow(capability) && nesting.shows(capability.resource()))
            .count()
        + model.blocks().stream()
            .filter(block -> nesting.shows(nesting.holder(block)))
            .mapToLong(block -> 1 + 2L * block.ports().size())
            .sum()
        + 3L * (model.controllers().size() + model.constraints().size());
  }

  private Drawing draw(String remark) {
    model.blocks().stream()
        .filter(block -> nesting.shows(nesting.holder(block)))
        .sorted(Comparator.comparingInt(block -> block.parent().map(String::length).orElse(-1)))
        .forEach(wiring::addBlock);
    addResources();
    model.parts().stream().filter(part -> nesting.shows(part.resource())).forEach(this::addPart);
    wiring.bindPorts();
    model.net().capabilities().stream()
        .filter(
            capability -> ResourceCards.isFlow(capability) && nesting.shows(capability.resource()))
        .forEach(this::addFlow);
    model.constraints().forEach(this::addConstraint);
    addControllers();
    Canvas canvas = sketch.paint(GraphLayout.Routing.ORTHOGONAL, 24);
    Frame.add(canvas, "ibd [system] " + model.name() + remark);
    Palette.addKey(canvas, model.net().operands());
    return canvas.finish(View.BLOCKS.title() + " of " + model.name());
  }

  private void addResources() {
    Set<Integer> physical =
        model.parts().stream()
            .map(part -> part.resource().index())
            .collect(Collectors.toCollection(HashSet::new));
    int[] leaving = new int[model.net().places().size()];
    int[] arriving = new int[leaving.length];
    for (Branch branch : model.branches()) {
      leaving[branch.from().index()]++;
      arriving[branch.to().index()]++;
    }
    for (Place place : model.net().places()) {
      if (place.isPhysical()
          && physical.add(place.buffer().index())
          && place.role() == Place.Role.POINT
          && nesting.shows(place.buffer())) {
        wiring.addPoint(
            place, Math.min(8, Math.max(leaving[place.index()], arriving[place.index()])));
      }
    }
    ResourceCards cards = new ResourceCards(model.net());
    for (Resource resource : model.net().resources()) {
      if (!physical.contains(resource.index()) && nesting.shows(resource)) {
        cards
            .of(resource, localName(resource))
            .ifPresent(card -> wiring.addCard(resource, card, 0));
      }
    }
  }

  private void addPart(Part part) {
    Card card =
        new Card(
            part.type(),
            localName(part.resource()),
            part.valueText(),
            List.of(),
            Palette.of(part),
            Subject.of(part.branch().capability()));
    Node node = wiring.addCard(part.resource(), card, part.branches().size());
    Optional<BlockInstance> holder = nesting.holder(part.resource());
    for (Branch branch : part.branches()) {
      Colour colour = Palette.of(branch.from().operand());
      wiring
          .connect(node, holder, branch.from().buffer(), true)
          .ifPresent(edge -> sketch.mark(canvas -> flowPort(canvas, edge.route(), true, colour)));
      wiring
          .connect(node, holder, branch.to().buffer(), false)
          .ifPresent(edge -> sketch.mark(canvas -> flowPort(canvas, edge.route(), false, colour)));
    }
  }

  /** A port at one end of a route, whose arrow shows which way the through variable counts. */
  private static void flowPort(Canvas canvas, List<Point> route, boolean atEnd, Colour colour) {
    Point at = route.get(atEnd ? route.size() - 1 : 0);
    Point other = route.get(atEnd ? route.size() - 2 : 1);
    double ahead = atEnd ? -2.5 : 2.5;
    canvas.rectangle(Box.around(at, 10, 10), 0, Style.outlined(Colour.WHITE, colour, 1.1));
    canvas.polygon(
        List.of(
            at.towards(other, ahead, 0),
            at.towards(other, -ahead, 3),
            at.towards(other, -ahead, -3)),
        Style.solid(colour));
  }

  private void addFlow(Capability capability) {
    Optional<BlockInstance> holder = nesting.holder(capability.resource());
    Colour colour = Palette.of(capability);
    Edge edge =
        sketch.arrow(
            wiring.terminal(holder, capability.origin(), true),
            wiring.terminal(holder, capability.destination(), false),
            Style.line(colour, 1.8));
    sketch.captioned(
        edge, new Caption(localName(capability.resource()), capability.process()), Colour.INK);
    sketch.mark(canvas -> canvas.add(Subject.of(capability).at(edge.caption())));
  }

  private void addConstraint(Constraint constraint) {
    Subject subject = Subject.other(constraint.name(), "", constraint.span());
    Node node =
        sketch.card(
            Optional.empty(),
            new Card("constraint", constraint.name(), "", List.of(), Colour.MUTED, subject));
    List<Branch> branches = model.branches();
    depend(
        node,
        constraint.form().coefficients().keySet().stream()
            .flatMap(variable -> ownerOf(variable, branches).stream())
            .sorted(Comparator.comparingInt(Resource::index)));
  }

  private Optional<Resource> ownerOf(Variable variable, List<Branch> branches) {
    return switch (variable.kind()) {
      case POTENTIAL, STOCK, PRICE ->
          Optional.of(model.net().places().get(variable.index()).buffer());
      case THROUGH, ACROSS -> Optional.of(branches.get(variable.index()).capability().resource());
      case START, FINISH, ACTIVE ->
          Optional.of(model.net().capabilities().get(variable.index()).resource());
      default -> Optional.empty();
    };
  }

  private void addControllers() {
    for (Controller controller : model.controllers()) {
      List<Card.Row> rows = new ArrayList<>();
      Subject subject =
          Subject.other(controller.name(), controller.documentation(), controller.span());
      controller
          .controlled()
          .forEach(
              resource ->
                  rows.add(new Card.Row("controls " + resource.name(), Colour.MUTED, subject)));
      controller
          .peers()
          .forEach(peer -> rows.add(new Card.Row("peer of " + peer, Colour.RULE, subject)));
      depend(
          sketch.card(
              Optional.empty(),
              new Card("controller", controller.name(), "", rows, Colour.MUTED, subject)),
          controller.controlled().stream());
    }
  }

  /** Dashed arrows to the symbols of resources, unless they would be too many to follow. */
  private void depend(Node node, Stream<Resource> resources) {
    List<Node> symbols =
        resources.flatMap(resource -> wiring.symbolOf(resource).stream()).distinct().toList();
    if (symbols.size() <= MOST_DEPENDENCIES) {
      symbols.forEach(symbol -> sketch.arrow(node, symbol, DEPENDENCY));
    }
  }

  private String localName(Resource resource) {
    return Nesting.localName(resource.name(), nesting.holder(resource));
  }
}
