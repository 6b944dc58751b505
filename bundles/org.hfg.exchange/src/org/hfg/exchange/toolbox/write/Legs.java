package org.hfg.exchange.toolbox.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Capability;
import org.hfg.core.net.OperandNet;
import org.hfg.core.net.Resource;
import org.hfg.exchange.toolbox.Names;

/**
 * The processes of the file, with their names. The toolbox links a transition to every capability
 * of a name, and knows a name once in a resource and on a route, so some processes get a number.
 */
final class Legs {
  private final Map<Resource, List<Leg>> byResource = new IdentityHashMap<>();
  private final Map<Leg, String> names = new IdentityHashMap<>();
  private final Map<Capability, String> linkNames = new HashMap<>();
  private final List<String> split = new ArrayList<>();

  private record Seat(int resource, int origin, int destination, String process) {}

  private record Identity(
      boolean transforms, String process, List<String> arcs, List<String> links, int repeat) {}

  Legs(SystemModel model, Labels labels) {
    Map<Capability, List<String>> links = links(model);
    Map<Seat, Integer> repeats = new HashMap<>();
    Map<Identity, String> given = new HashMap<>();
    Names namespace = new Names();
    for (Capability capability : model.net().capabilities()) {
      List<Leg> legs = Leg.of(capability);
      if (legs.size() > 1) {
        split.add(capability.name());
      }
      for (Leg leg : legs) {
        Seat seat =
            new Seat(
                capability.resource().index(),
                leg.origin().index(),
                leg.destination().index(),
                capability.process());
        Identity identity =
            new Identity(
                leg.transforms(),
                capability.process(),
                arcs(leg),
                links.getOrDefault(capability, List.of()),
                repeats.merge(seat, 1, Integer::sum));
        names.put(
            leg, given.computeIfAbsent(identity, key -> labels.give(key, wanted(key), namespace)));
        linkNames.put(capability, names.get(leg));
        byResource.computeIfAbsent(capability.resource(), key -> new ArrayList<>()).add(leg);
      }
    }
  }

  /** The toolbox drops a link to a transformation whose name begins like that of a transport. */
  private static String wanted(Identity identity) {
    boolean dropped =
        identity.transforms()
            && !identity.links().isEmpty()
            && identity.process().strip().matches("(?s)(transport|store).*");
    return (dropped ? "do " : "") + identity.process();
  }

  private static List<String> arcs(Leg leg) {
    return Stream.concat(
            leg.pulls().stream().map(arc -> arc.place().operand().index() + " in " + arc.weight()),
            leg.injects().stream()
                .map(arc -> arc.place().operand().index() + " out " + arc.weight()))
        .toList();
  }

  private static Map<Capability, List<String>> links(SystemModel model) {
    Map<Capability, List<String>> links = new HashMap<>();
    for (OperandNet net : model.operandNets()) {
      for (OperandNet.Transition transition : net.transitions()) {
        for (OperandNet.Link link : transition.links().orElse(List.of())) {
          links
              .computeIfAbsent(link.capability(), key -> new ArrayList<>())
              .add(transition.index() + " by " + link.weight());
        }
      }
    }
    return links;
  }

  List<Leg> of(Resource resource) {
    return byResource.getOrDefault(resource, List.of());
  }

  String nameOf(Leg leg) {
    return names.get(leg);
  }

  String nameOf(Capability capability) {
    return linkNames.get(capability);
  }

  /** The capabilities that became several processes. */
  List<String> split() {
    return split;
  }
}
