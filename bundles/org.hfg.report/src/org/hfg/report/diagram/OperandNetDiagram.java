package org.hfg.report.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hfg.core.SystemModel;
import org.hfg.core.net.OperandNet;
import org.hfg.core.source.Words;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.drawing.Font;
import org.hfg.report.drawing.Hit;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Shape;
import org.hfg.report.layout.GraphLayout;
import org.hfg.report.layout.Node;

/** The operand nets of a model, one under another, as far as they can be read. */
final class OperandNetDiagram {
  private OperandNetDiagram() {}

  static Drawing of(SystemModel model) {
    Canvas canvas = new Canvas();
    long room = GraphLayout.MOST_ELEMENTS;
    List<String> leftOut = new ArrayList<>();
    for (OperandNet net : model.operandNets()) {
      if (size(net) > room) {
        leftOut.add(net.name());
      } else {
        room -= size(net);
        canvas.add(draw(net), new Point(0, canvas.bounds().bottom()));
      }
    }
    if (!leftOut.isEmpty()) {
      String remark = Font.BODY.fit("Too much to draw here: " + Words.names(leftOut) + ".", 900);
      canvas.text(
          new Point(12, canvas.bounds().bottom() + 20),
          Shape.Anchor.START,
          remark,
          Font.BODY,
          Colour.MUTED);
    }
    return canvas.finish(View.OPERAND_NETS.title() + " of " + model.name());
  }

  private static long size(OperandNet net) {
    return 5
        + net.states().size()
        + net.transitions().stream()
            .mapToLong(transition -> 1 + transition.inputs().size() + transition.outputs().size())
            .sum();
  }

  private static Drawing draw(OperandNet net) {
    PetriSketch sketch = new PetriSketch();
    Colour colour = net.operand().map(Palette::of).orElse(Colour.MUTED);
    Map<Integer, Node> states = new HashMap<>();
    for (OperandNet.State state : net.states()) {
      Subject subject = new Subject(Hit.Kind.STATE, state.index(), state.name(), state.span());
      states.put(
          state.index(),
          sketch.place(
              Caption.of(localName(net, state.name())),
              PetriSketch.Ring.PLAIN,
              state.settings(),
              colour,
              subject));
    }
    for (OperandNet.Transition transition : net.transitions()) {
      String links = transition.links().map(OperandNetDiagram::describe).orElse("fires freely");
      Subject subject =
          new Subject(
              Hit.Kind.TRANSITION,
              transition.index(),
              transition.name() + " " + links,
              transition.span());
      Node bar = sketch.transition(new Caption(localName(net, transition.name()), links), subject);
      transition
          .inputs()
          .forEach(arc -> sketch.arc(states.get(arc.state().index()), bar, arc.weight(), colour));
      transition
          .outputs()
          .forEach(arc -> sketch.arc(bar, states.get(arc.state().index()), arc.weight(), colour));
    }
    Canvas canvas = sketch.paint();
    Frame.add(canvas, (net.operand().isPresent() ? "operand " : "net ") + net.name());
    return canvas.finish(net.name());
  }

  private static String describe(List<OperandNet.Link> links) {
    return links.isEmpty()
        ? "on no capability"
        : "on " + Words.list(links.stream().map(link -> link.capability().name()).toList(), "and");
  }

  private static String localName(OperandNet net, String path) {
    return path.startsWith(net.name() + ".") ? path.substring(net.name().length() + 1) : path;
  }
}
