package org.hfg.transform.physical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hfg.core.net.Settings;
import org.hfg.model.BondEnd;
import org.hfg.model.ElementType;
import org.hfg.model.Junction;
import org.hfg.model.JunctionKind;
import org.hfg.model.Part;
import org.hfg.transform.topology.Dependences;
import org.hfg.transform.topology.DisjointSets;

/**
 * Turns a bond graph into nodes and edges, so that it reaches the same net as a network does.
 *
 * <p>A bond's across variable is the potential of a node: that of the junction at one of its ends
 * if that junction shares the across variable, and otherwise a node of its own. Whatever a bond
 * enters pulls from that node into the ground, and whatever it leaves injects from the ground. A
 * junction that shares the through variable is one capability with such an edge for each bond. This
 * holds for any junction structure, whether or not a circuit could draw it.
 */
final class BondLowering {
  private final Bonds bonds;
  private final Network network;
  private final List<PhysicalDomain> domains;
  private final Map<BondEnd, Node> points = new HashMap<>();
  private final Map<Integer, Node> nodes = new HashMap<>();
  private final List<Device> junctions = new ArrayList<>();

  BondLowering(Bonds bonds, BondDomains inference, Network network) {
    this.bonds = bonds;
    this.network = network;
    this.domains = inference.infer(bonds);
    Map<BondEnd, Integer> numbers = new HashMap<>();
    for (Junction junction : bonds.junctions()) {
      numbers.put(junction, numbers.size());
      PhysicalDomain domain = domains.get(bonds.at(junction).get(0).index());
      if (isZero(junction) == domain.effortIsAcross()) {
        points.put(junction, network.node(bonds.origin(junction), domain, false, Settings.NONE));
      }
    }
    DisjointSets alike = new DisjointSets(numbers.size());
    for (Bonds.Bond bond : bonds.all()) {
      boolean joinsAlike =
          bond.from() instanceof Junction from
              && bond.to() instanceof Junction to
              && isZero(from) == isZero(to);
      // A bond that closes a ring of like junctions adds no law, only a variable that nothing
      // decides.
      if (!joinsAlike || alike.join(numbers.get(bond.from()), numbers.get(bond.to()))) {
        place(bond);
      }
    }
    bonds.junctions().stream()
        .filter(junction -> !points.containsKey(junction))
        .forEach(this::addJunction);
  }

  private static boolean isZero(Junction junction) {
    return junction.getDeclaration().getKind() == JunctionKind.ZERO;
  }

  private void place(Bonds.Bond bond) {
    Node from = points.get(bond.from());
    Node to = points.get(bond.to());
    if (from != null && to != null) {
      List<Edge> edges = List.of(new Edge(from, ground(bond)), new Edge(ground(bond), to));
      junctions.add(
          Device.junction(
              bonds.implied(bond),
              domains.get(bond.index()).effortIsAcross() ? "1-junction" : "0-junction",
              edges));
    } else if (from != null || to != null) {
      nodes.put(bond.index(), from == null ? to : from);
    } else {
      nodes.put(
          bond.index(),
          network.node(bonds.implied(bond), domains.get(bond.index()), false, Settings.NONE));
    }
  }

  private Node ground(Bonds.Bond bond) {
    return network.impliedGround(domains.get(bond.index()), bond.toSpan());
  }

  private Edge edge(Bonds.Bond bond, boolean intoGround) {
    Node node = nodes.get(bond.index());
    return intoGround ? new Edge(node, ground(bond)) : new Edge(ground(bond), node);
  }

  private void addJunction(Junction junction) {
    List<Edge> edges =
        bonds.at(junction).stream()
            .filter(bond -> nodes.containsKey(bond.index()))
            .map(bond -> edge(bond, bond.to() == junction))
            .toList();
    junctions.add(
        Device.junction(
            bonds.origin(junction), isZero(junction) ? "0-junction" : "1-junction", edges));
  }

  /**
   * One junction of each group whose common level no part decides, as where a graph keeps the
   * junction of its reference. It is the one with the most bonds, or the last of those.
   */
  List<Node> references() {
    Set<Node> held = new HashSet<>();
    bonds.all().stream()
        .filter(bond -> !(bond.from() instanceof Junction && bond.to() instanceof Junction))
        .forEach(bond -> held.add(nodes.get(bond.index())));
    Map<Node, Map<Integer, Double>> balances = new LinkedHashMap<>();
    Stream.concat(
            bonds.all().stream()
                .map(bond -> nodes.get(bond.index()))
                .filter(node -> node != null && node.origin().isImplied()),
            bonds.junctions().stream()
                .sorted(Comparator.comparingInt(junction -> bonds.at(junction).size()))
                .map(points::get))
        .filter(node -> node != null && !held.contains(node))
        .forEach(node -> balances.put(node, new TreeMap<>()));
    for (int flow = 0; flow < junctions.size(); flow++) {
      for (Edge edge : junctions.get(flow).edges()) {
        Map<Integer, Double> balance = balances.get(edge.to().isGround() ? edge.from() : edge.to());
        if (balance != null) {
          balance.merge(flow, edge.to().isGround() ? -1.0 : 1.0, Double::sum);
        }
      }
    }
    List<Node> free = List.copyOf(balances.keySet());
    return Dependences.redundant(List.copyOf(balances.values())).stream()
        .map(free::get)
        .filter(node -> !node.origin().isImplied())
        .toList();
  }

  /** The devices that stand for junctions. */
  List<Device> junctions() {
    return junctions;
  }

  /**
   * The edges of a part, if it has bonds. A source sets its bond's own variable, whichever way the
   * arrow points. Any other part has the common variable of its junction with the junction's sign.
   */
  Optional<List<Edge>> edges(Part part) {
    if (bonds.at(part).isEmpty()) {
      return Optional.empty();
    }
    ElementType type = (ElementType) part.getType();
    if (Domains.isTwoPort(type)) {
      return Optional.of(
          List.of(edge(bonds.port(part, true), true), edge(bonds.port(part, false), false)));
    }
    Bonds.Bond bond = bonds.at(part).get(0);
    boolean enters = bond.to() == part;
    boolean sharesThrough =
        bond.other(part) instanceof Junction junction && !points.containsKey(junction);
    return Optional.of(
        List.of(
            edge(
                bond,
                switch (type.getKind()) {
                  case ACROSS_SOURCE -> false;
                  case THROUGH_SOURCE -> enters;
                  default -> enters || !sharesThrough;
                })));
  }
}
