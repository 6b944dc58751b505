package org.hfg.report.diagram;

import java.util.List;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Capability;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.Place;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.layout.GraphLayout;
import org.hfg.report.layout.Node;

/** The engineering system net; one that is too large to read is folded by operand and process. */
final class NetDiagram {
  private NetDiagram() {}

  static Drawing of(SystemModel model) {
    EngineeringSystemNet net = model.net();
    long arcs =
        net.capabilities().stream()
            .mapToLong(capability -> capability.pulls().size() + capability.injects().size())
            .sum();
    if (net.places().size() + net.capabilities().size() + arcs > GraphLayout.MOST_ELEMENTS) {
      return FoldedNetDiagram.of(model);
    }
    PetriSketch sketch = new PetriSketch();
    List<Node> places = net.places().stream().map(place -> add(sketch, place)).toList();
    for (Capability capability : net.capabilities()) {
      Node bar = sketch.transition(captionOf(capability), Subject.of(capability));
      capability
          .pulls()
          .forEach(
              arc ->
                  sketch.arc(
                      places.get(arc.place().index()),
                      bar,
                      arc.weight(),
                      Palette.of(arc.place().operand())));
      capability
          .injects()
          .forEach(
              arc ->
                  sketch.arc(
                      bar,
                      places.get(arc.place().index()),
                      arc.weight(),
                      Palette.of(arc.place().operand())));
    }
    Canvas canvas = sketch.paint();
    Palette.addKey(canvas, net.operands());
    return canvas.finish(View.NET.title() + " of " + model.name());
  }

  private static Node add(PetriSketch sketch, Place place) {
    PetriSketch.Ring ring =
        switch (place.role()) {
          case STORE -> PetriSketch.Ring.DOUBLE;
          case GROUND -> PetriSketch.Ring.DASHED;
          case PASSAGE, POINT -> PetriSketch.Ring.PLAIN;
        };
    Caption caption =
        place.isPhysical()
            ? Caption.of(place.name())
            : new Caption(place.operand().name(), place.buffer().name());
    return sketch.place(
        caption, ring, place.settings(), Palette.of(place.operand()), Subject.of(place));
  }

  private static Caption captionOf(Capability capability) {
    return capability.isPhysical()
        ? Caption.of(capability.name())
        : new Caption(capability.process(), capability.resource().name());
  }
}
