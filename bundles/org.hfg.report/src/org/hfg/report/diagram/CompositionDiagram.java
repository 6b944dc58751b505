package org.hfg.report.diagram;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Place;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.drawing.Point;

/** What a system that is too large to draw is made of: its elements, counted by their type. */
final class CompositionDiagram {
  private static final double GAP = 18;
  private static final double WIDTH = 900;

  private final Map<String, Map<String, Tally>> groups = new LinkedHashMap<>();

  /** How many there are of one type, and the first of them. */
  private record Tally(long count, Colour colour, Span span) {
    Tally plus(Tally other) {
      return new Tally(count + other.count, colour, span);
    }
  }

  private CompositionDiagram(SystemModel model) {
    model
        .blocks()
        .forEach(block -> count("block instances", block.type(), Colour.MUTED, block.span()));
    model.parts().forEach(part -> count("parts", part.type(), Palette.of(part), part.span()));
    Set<Integer> physical =
        model.parts().stream()
            .map(part -> part.resource().index())
            .collect(Collectors.toCollection(HashSet::new));
    for (Place place : model.net().places()) {
      if (place.isPhysical()) {
        physical.add(place.buffer().index());
        count("points", place.operand().name(), Palette.of(place.operand()), place.span());
      } else if (place.role() == Place.Role.STORE) {
        count("stores", place.operand().name(), Palette.of(place.operand()), place.span());
      }
    }
    model.net().resources().stream()
        .filter(resource -> !physical.contains(resource.index()))
        .forEach(
            resource ->
                count(
                    "resources",
                    ResourceCards.stereotype(resource),
                    Colour.MUTED,
                    resource.span()));
    model.net().capabilities().stream()
        .filter(capability -> !capability.isPhysical())
        .forEach(
            capability ->
                count(
                    "capabilities",
                    capability.process(),
                    Palette.of(capability),
                    capability.span()));
    model
        .controllers()
        .forEach(controller -> count("controllers", "controller", Colour.MUTED, controller.span()));
  }

  static Drawing of(SystemModel model) {
    Canvas canvas = new Canvas();
    Point at = new Point(0, 0);
    for (Map.Entry<String, Map<String, Tally>> group :
        new CompositionDiagram(model).groups.entrySet()) {
      Card card = card(group.getKey(), group.getValue(), model);
      if (at.x() + card.width() > WIDTH) {
        at = new Point(0, canvas.bounds().bottom() + GAP);
      }
      card.paint(canvas, new Box(at.x(), at.y(), card.width(), card.height()));
      at = at.plus(card.width() + GAP, 0);
    }
    Frame.add(canvas, "bdd [system] " + model.name() + " (too large to draw, so counted by type)");
    return canvas.finish("Composition of " + model.name());
  }

  private void count(String group, String type, Colour colour, Span span) {
    groups
        .computeIfAbsent(group, name -> new LinkedHashMap<>())
        .merge(type, new Tally(1, colour, span), Tally::plus);
  }

  private static Card card(String name, Map<String, Tally> types, SystemModel model) {
    List<Card.Row> rows =
        types.entrySet().stream()
            .sorted(Comparator.comparingLong(type -> -type.getValue().count()))
            .map(type -> row(type.getKey(), type.getValue()))
            .toList();
    return new Card("", name, "", rows, Colour.MUTED, Subject.other(name, "", model.span()));
  }

  private static Card.Row row(String type, Tally tally) {
    String text = Words.count(tally.count()) + " × " + type;
    return new Card.Row(text, tally.colour(), Subject.other(text, "", tally.span()));
  }
}
