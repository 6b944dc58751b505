package org.hfg.report.diagram;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Arc;
import org.hfg.core.net.Capability;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.Place;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.layout.GraphLayout;
import org.hfg.report.layout.Node;

/** The engineering system net; one that is too large to read is folded by operand and process. */
final class NetDiagram {
  private static final int MOST_ARCS_AT_GROUND = 4;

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
    Set<Place> repeated = busyGrounds(model);
    Map<Place, Node> circles = new HashMap<>();
    net.places().stream()
        .filter(place -> !repeated.contains(place))
        .forEach(place -> circles.put(place, add(sketch, place)));
    Function<Arc, Node> circle =
        arc -> repeated.contains(arc.place()) ? add(sketch, arc.place()) : circles.get(arc.place());
    for (Capability capability : net.capabilities()) {
      Node bar = sketch.transition(captionOf(capability), Subject.of(capability));
      capability
          .pulls()
          .forEach(
              arc ->
                  sketch.arc(
                      circle.apply(arc), bar, arc.weight(), Palette.of(arc.place().operand())));
      capability
          .injects()
          .forEach(
              arc ->
                  sketch.arc(
                      bar, circle.apply(arc), arc.weight(), Palette.of(arc.place().operand())));
    }
    Canvas canvas = sketch.paint();
    Palette.addKey(canvas, net.operands());
    return canvas.finish(View.NET.title() + " of " + model.name());
  }

  /**
   * The grounds that are drawn once for each of their arcs, because these would cross the whole
   * net.
   */
  private static Set<Place> busyGrounds(SystemModel model) {
    Map<Place, Long> arcs =
        model.branches().stream()
            .flatMap(branch -> Stream.of(branch.from(), branch.to()))
            .filter(place -> place.role() == Place.Role.GROUND)
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    return arcs.keySet().stream()
        .filter(ground -> arcs.get(ground) > MOST_ARCS_AT_GROUND)
        .collect(Collectors.toSet());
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
