package org.hfg.report.diagram;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Arc;
import org.hfg.core.net.Capability;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.Operand;
import org.hfg.core.net.Settings;
import org.hfg.core.source.Words;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.layout.Node;

/**
 * A large net folded over its buffers, to one place for each operand and one transition for each
 * process.
 */
final class FoldedNetDiagram {
  private static final int MOST_ARCS = 150;

  private final PetriSketch sketch = new PetriSketch();
  private final Map<Integer, Node> places = new HashMap<>();
  private final Map<Integer, Long> placeCounts;

  private FoldedNetDiagram(EngineeringSystemNet net) {
    placeCounts =
        net.places().stream()
            .collect(
                Collectors.groupingBy(place -> place.operand().index(), Collectors.counting()));
  }

  static Drawing of(SystemModel model) {
    Map<String, List<Capability>> processes =
        model.net().capabilities().stream()
            .collect(
                Collectors.groupingBy(
                    Capability::process, LinkedHashMap::new, Collectors.toList()));
    FoldedNetDiagram diagram = new FoldedNetDiagram(model.net());
    int arcs = 0;
    int shown = 0;
    for (List<Capability> alike :
        processes.values().stream()
            .sorted(Comparator.comparingInt(list -> -list.size()))
            .toList()) {
      List<Operand> inputs = operands(alike, Capability::pulls);
      List<Operand> outputs = operands(alike, Capability::injects);
      arcs += Math.max(1, inputs.size() + outputs.size());
      if (arcs > MOST_ARCS) {
        break;
      }
      diagram.add(alike, inputs, outputs);
      shown++;
    }
    Canvas canvas = diagram.sketch.paint();
    String part =
        shown == processes.size()
            ? ""
            : "; the " + shown + " commonest of " + Words.count(processes.size(), "process");
    Frame.add(canvas, "Too large to draw, so folded by operand and process" + part);
    return canvas.finish(View.NET.title() + " of " + model.name() + ", folded");
  }

  private static List<Operand> operands(
      List<Capability> alike, Function<Capability, List<Arc>> arcs) {
    Map<Integer, Operand> operands = new TreeMap<>();
    alike.forEach(
        capability ->
            arcs.apply(capability)
                .forEach(
                    arc ->
                        operands.putIfAbsent(
                            arc.place().operand().index(), arc.place().operand())));
    return List.copyOf(operands.values());
  }

  private void add(List<Capability> alike, List<Operand> inputs, List<Operand> outputs) {
    Capability first = alike.get(0);
    Node bar =
        sketch.transition(
            new Caption(first.process(), Words.count(alike.size(), "capability")),
            Subject.other(first.process(), "", first.span()));
    inputs.forEach(operand -> sketch.arc(placeOf(operand), bar, 1, Palette.of(operand)));
    outputs.forEach(operand -> sketch.arc(bar, placeOf(operand), 1, Palette.of(operand)));
  }

  private Node placeOf(Operand operand) {
    return places.computeIfAbsent(
        operand.index(),
        index ->
            sketch.place(
                new Caption(operand.name(), Words.count(placeCounts.get(index), "place")),
                PetriSketch.Ring.PLAIN,
                Settings.NONE,
                Palette.of(operand),
                Subject.other(operand.name(), operand.documentation(), operand.span())));
  }
}
