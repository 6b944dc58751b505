package org.hfg.report.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hfg.core.net.Capability;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.Place;
import org.hfg.core.net.Resource;
import org.hfg.report.drawing.Colour;

/** Makes the cards of machines, buffers and transporters, which list what each does and stores. */
final class ResourceCards {
  private final Map<Integer, List<Card.Row>> rows = new HashMap<>();
  private final Set<Integer> carriers = new HashSet<>();
  private final Set<Integer> ends = new HashSet<>();

  ResourceCards(EngineeringSystemNet net) {
    for (Capability capability : net.capabilities()) {
      if (isFlow(capability)) {
        carriers.add(capability.resource().index());
        ends.addAll(List.of(capability.origin().index(), capability.destination().index()));
      } else if (!capability.isPhysical()) {
        add(
            capability.resource(),
            new Card.Row(textOf(capability), Palette.of(capability), Subject.of(capability)));
      }
    }
    net.places().stream()
        .filter(place -> place.role() == Place.Role.STORE)
        .forEach(
            place ->
                add(
                    place.buffer(),
                    new Card.Row(
                        "stores " + place.operand().name(),
                        Palette.of(place.operand()),
                        Subject.of(place))));
  }

  /** Whether a capability is drawn as an arrow from one buffer to another. */
  static boolean isFlow(Capability capability) {
    return capability.kind() == Capability.Kind.TRANSPORTATION
        && capability.origin().index() != capability.destination().index();
  }

  /** A resource's card; a transporter that its arrows show in full has none. */
  Optional<Card> of(Resource resource, String name) {
    int index = resource.index();
    if (resource.kind() == Resource.Kind.TRANSPORTATION_RESOURCE
        && carriers.contains(index)
        && !ends.contains(index)
        && !rows.containsKey(index)) {
      return Optional.empty();
    }
    Subject subject = Subject.other(resource.name(), resource.documentation(), resource.span());
    return Optional.of(
        new Card(
            stereotype(resource),
            name,
            "",
            rows.getOrDefault(index, List.of()),
            Colour.MUTED,
            subject));
  }

  static String stereotype(Resource resource) {
    return switch (resource.kind()) {
      case TRANSFORMATION_RESOURCE -> "machine";
      case INDEPENDENT_BUFFER -> "buffer";
      case TRANSPORTATION_RESOURCE -> "transporter";
    };
  }

  private static String textOf(Capability capability) {
    if (capability.kind() == Capability.Kind.TRANSFORMATION) {
      return "does " + capability.process();
    }
    boolean elsewhere = capability.origin().index() != capability.resource().index();
    return "holds " + capability.process() + (elsewhere ? " at " + capability.origin().name() : "");
  }

  private void add(Resource resource, Card.Row row) {
    rows.computeIfAbsent(resource.index(), index -> new ArrayList<>()).add(row);
  }
}
