package org.hfg.exchange.sysml.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.exchange.sysml.rules.Edge;
import org.hfg.exchange.sysml.rules.Expansion;
import org.hfg.exchange.sysml.rules.Instance;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.model.Bond;
import org.hfg.model.BondEnd;
import org.hfg.model.BondStage;
import org.hfg.model.Connection;
import org.hfg.model.Domain;
import org.hfg.model.HfgFactory;
import org.hfg.model.Junction;
import org.hfg.model.JunctionDeclaration;
import org.hfg.model.JunctionKind;
import org.hfg.model.Member;
import org.hfg.model.NamedElement;
import org.hfg.model.Part;
import org.hfg.model.Point;
import org.hfg.model.PointDeclaration;

/** Makes physical parts of the library's elements, and points of their connected ports (rule 8). */
final class PhysicalNetwork {
  private static final HfgFactory MAKE = HfgFactory.eINSTANCE;

  private final Draft draft;
  private final Expansion model;
  private final Domains domains;
  private final Circuit circuit = new Circuit();
  private final Set<Instance> wired = new HashSet<>();
  private final Map<Instance, Point> points = new HashMap<>();
  private final Map<Instance, BondEnd> bondEnds = new LinkedHashMap<>();
  private final Map<Instance, Point> namesakes = new LinkedHashMap<>();
  private final List<Member> members = new ArrayList<>();
  private final List<Edge> others;

  PhysicalNetwork(Draft draft, Domains domains, List<Edge> edges) {
    this.draft = draft;
    this.model = draft.model();
    this.domains = domains;
    List<Instance> parts = model.inSystem(Kind.PART);
    parts.forEach(this::addOwnPorts);
    for (Edge edge : edges) {
      if (edge.kind() != Kind.FLOW
          && port(edge.first()).isPresent()
          && port(edge.second()).isPresent()) {
        circuit.join(port(edge.first()).get(), port(edge.second()).get());
        Stream.of(edge.first(), edge.second()).map(Instance::parent).forEach(wired::add);
      }
    }
    parts.stream()
        .filter(part -> model.isA(part, "OnePort") || isJunction(part))
        .forEach(part -> bondEnds.put(part, declare(part)));
    List<Edge> bonds =
        edges.stream()
            .filter(
                edge ->
                    bondEnds.containsKey(edge.first())
                        && bondEnds.containsKey(edge.second())
                        && model.isA(edge.link(), "Bond"))
            .toList();
    circuit.sets().stream()
        .filter(set -> set.stream().anyMatch(port -> model.isA(port, "Terminal")))
        .forEach(this::addPoint);
    bondEnds.forEach(
        (instance, end) ->
            members.add(end instanceof Junction junction ? junction.getDeclaration() : (Part) end));
    bonds.forEach(this::addBond);
    Set<Edge> taken = new HashSet<>(bonds);
    edges.stream()
        .filter(
            edge ->
                edge.kind() != Kind.FLOW
                    && Stream.of(edge.first(), edge.second())
                        .allMatch(end -> port(end).filter(points::containsKey).isPresent()))
        .forEach(taken::add);
    taken.forEach(edge -> model.omissions().used(edge.link().node()));
    others = edges.stream().filter(edge -> !taken.contains(edge)).toList();
  }

  /**
   * Whether an instance is an element, a junction or a ground, and so no resource of another kind.
   */
  boolean has(Instance part) {
    return bondEnds.containsKey(part) || model.isA(part, "Ground");
  }

  /** Its parts and points, which a controller may control. */
  Map<Instance, NamedElement> resources() {
    Map<Instance, NamedElement> resources = new LinkedHashMap<>(namesakes);
    bondEnds.forEach(
        (instance, end) ->
            resources.compute(instance, (key, none) -> end instanceof Part ? end : null));
    return resources;
  }

  /** The edges that are no part of the network. */
  List<Edge> otherEdges() {
    return others;
  }

  private boolean isJunction(Instance part) {
    return model.isA(part, "ZeroJunction") || model.isA(part, "OneJunction");
  }

  /** Grounds and the ports of composites are points even if nothing is connected to them. */
  private void addOwnPorts(Instance part) {
    for (Node feature :
        model.isA(part, "OnePort") ? List.<Node>of() : model.inheritance().features(part.node())) {
      if (model.inheritance().isA(feature, "Terminal")
          || model.inheritance().isA(feature, "Ground")) {
        model
            .instances()
            .children(part, feature)
            .forEach(child -> port(child).ifPresent(circuit::leader));
      }
    }
  }

  private Optional<Instance> port(Instance end) {
    return end.kind() == Kind.PORT
        ? Optional.of(end).filter(model::isInSystem)
        : Optional.of(end)
            .filter(part -> model.isA(part, "Ground"))
            .flatMap(ground -> model.instances().child(ground, "p"));
  }

  private void addPoint(List<Instance> ports) {
    Optional<Instance> ground =
        ports.stream().map(Instance::parent).filter(part -> model.isA(part, "Ground")).findFirst();
    Instance namesake =
        ground.orElseGet(
            () ->
                ports.stream()
                    .min(
                        Comparator.<Instance, Boolean>comparing(
                                port -> bondEnds.containsKey(port.parent()))
                            .thenComparing(port -> port.outwards().count()))
                    .orElseThrow());
    Point point = draft.christen(MAKE.createPoint(), namesake);
    namesakes.put(namesake, point);
    PointDeclaration line = MAKE.createPointDeclaration();
    line.setGround(ground.isPresent());
    line.setDocumentation(
        namesake.node().documentation().isEmpty() ? null : point.getDocumentation());
    point.setDocumentation(null);
    line.getPoints().add(point);
    line.setDomain(domain(ports, namesake));
    for (Instance port : ports) {
      points.put(port, point);
      draft.columns().name(port, point.getName());
    }
    members.add(line);
  }

  private Domain domain(List<Instance> ports, Instance namesake) {
    List<Domain> found =
        ports.stream().flatMap(port -> domains.of(port.node()).stream()).distinct().toList();
    if (found.size() != 1) {
      throw ModelException.wrongInput(
          found.isEmpty() ? "no-domain" : "mixed-domains",
          place(namesake),
          "The ports that meet at "
              + Words.quote(namesake.path())
              + (found.isEmpty()
                  ? " have no domain; give one of them a type such as 'Electrical'."
                  : " are of different domains: "
                      + Words.names(found.stream().map(Domain::getName).toList())
                      + "."));
    }
    return found.get(0);
  }

  private static Span place(Instance instance) {
    return (instance.node().is(Flag.LIBRARY) ? instance.parent() : instance).node().span();
  }

  private BondEnd declare(Instance instance) {
    if (!isJunction(instance)) {
      Part part = draft.christen(MAKE.createPart(), instance);
      part.setType(domains.typeOf(instance));
      return part;
    }
    Junction junction = draft.christen(MAKE.createJunction(), instance);
    JunctionDeclaration line = MAKE.createJunctionDeclaration();
    line.setKind(model.isA(instance, "ZeroJunction") ? JunctionKind.ZERO : JunctionKind.ONE);
    line.setDocumentation(junction.getDocumentation());
    junction.setDocumentation(null);
    line.getJunctions().add(junction);
    return junction;
  }

  private void addBond(Edge edge) {
    Bond bond = MAKE.createBond();
    for (Instance end : List.of(edge.first(), edge.second())) {
      BondStage stage = MAKE.createBondStage();
      stage.getEnds().add(bondEnds.get(end));
      bond.getStages().add(stage);
    }
    members.add(bond);
  }

  /** Its declarations, with their values. All that a value may name must have its name by now. */
  List<Member> members() {
    circuit.sets().stream()
        .flatMap(List::stream)
        .filter(points::containsKey)
        .forEach(
            port ->
                points
                    .get(port)
                    .getDeclaration()
                    .getSettings()
                    .addAll(draft.values().settings(port)));
    bondEnds.forEach(
        (instance, end) -> {
          if (end instanceof Part part) {
            fill(part, instance);
          }
        });
    return members;
  }

  private void fill(Part part, Instance instance) {
    if (wired.contains(instance)) {
      part.getConnections().add(connection(instance, "a", "b"));
      if (model.isA(instance, "TwoPort")) {
        part.getConnections().add(connection(instance, "c", "d"));
      }
    }
    draft.values().formula(instance, "value").ifPresent(value -> part.setValue(value.whole()));
    part.getSettings().addAll(draft.values().settings(instance));
    if (model.isA(instance, "Element")) {
      model.instances().children(instance, Kind.CONSTRAINT).stream()
          .flatMap(law -> draft.values().condition(law).stream())
          .forEach(law -> part.getLaws().add(law.into(MAKE.createLaw())));
    }
  }

  private Connection connection(Instance part, String from, String to) {
    Connection connection = MAKE.createConnection();
    connection.setFrom(point(part, from));
    connection.setTo(point(part, to));
    return connection;
  }

  private Point point(Instance part, String port) {
    return model
        .instances()
        .child(part, port)
        .map(points::get)
        .orElseThrow(
            () ->
                ModelException.wrongInput(
                    "loose-port",
                    part.node().span(),
                    "The port "
                        + Words.quote(port)
                        + " of "
                        + Words.quote(part.path())
                        + " is connected to nothing."));
  }
}
