package org.hfg.transform.physical;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hfg.core.net.Settings;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.model.Connection;
import org.hfg.model.Domain;
import org.hfg.model.ElementKind;
import org.hfg.model.ElementType;
import org.hfg.model.HfgPackage;
import org.hfg.model.Part;
import org.hfg.model.Point;
import org.hfg.model.Port;
import org.hfg.model.Terminal;
import org.hfg.transform.instance.Expansion;
import org.hfg.transform.instance.Located;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.net.Origin;
import org.hfg.transform.net.Site;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.setting.Gauge;
import org.hfg.transform.setting.SettingsReader;

/**
 * The points and parts of a model with their wiring, whether it is written with points or bonds.
 */
public final class Network {
  private final Site site;
  private final Domains domains;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Device> devices = new ArrayList<>();
  private final Map<Located, Node> points = new HashMap<>();
  private final Map<PhysicalDomain, Node> impliedGrounds = new HashMap<>();

  private Network(Site site) {
    this.site = site;
    this.domains = new Domains(site.context());
  }

  public static Network read(Site site) {
    Network network = new Network(site);
    site.forEach(Domain.class, (scope, domain) -> network.domains.of(domain));
    site.forEach(ElementType.class, (scope, type) -> network.domains.of(type));
    site.forEach(Port.class, network::addOpenPort);
    site.forEach(Point.class, network::addPoint);
    site.scopes().forEach(network::addParts);
    return network;
  }

  List<Node> nodes() {
    return nodes;
  }

  List<Device> devices() {
    return devices;
  }

  Node node(Origin origin, PhysicalDomain domain, boolean isGround, Settings settings) {
    Node node = new Node(nodes.size(), origin, domain, isGround, settings);
    nodes.add(node);
    origin.declaration().ifPresent(declared -> points.put(declared, node));
    return node;
  }

  /** The ground that all bond graphs in a domain are measured from. */
  Node impliedGround(PhysicalDomain domain, Span firstUse) {
    return impliedGrounds.computeIfAbsent(
        domain,
        key ->
            node(Origin.implied(domain.name() + "~ground", firstUse), domain, true, Settings.NONE));
  }

  private void addOpenPort(Scope scope, Port port) {
    if (scope.origin().isEmpty()) {
      Expansion.domainOf(port)
          .ifPresent(
              domain ->
                  node(
                      Origin.of(new Located(scope, port), site.trace()),
                      domains.of(domain),
                      false,
                      Settings.NONE));
    }
  }

  private void addPoint(Scope scope, Point point) {
    Located located = new Located(scope, point);
    PhysicalDomain domain = domains.of(point.getDeclaration().getDomain());
    SettingsReader.Result read =
        site.settings()
            .read(
                site.assignments(point.getDeclaration(), located.name(), scope),
                Gauge.physical(domain.across()));
    read.bounds().forEach(site.levels()::add);
    node(
        Origin.of(located, site.trace()),
        domain,
        point.getDeclaration().isGround(),
        read.settings());
  }

  private void addParts(Scope scope) {
    Optional<BondLowering> bonds =
        site.problems()
            .attempt(
                () ->
                    new BondLowering(
                        Bonds.read(scope, site), new BondDomains(domains, scope, site), this));
    for (Part part : scope.members(Part.class)) {
      site.problems()
          .check(
              () -> {
                if (Mistake.linked(part.getType()) instanceof ElementType type) {
                  addPart(new Located(scope, part), type, bonds);
                }
              });
    }
    bonds.ifPresent(
        lowered -> {
          devices.addAll(lowered.junctions());
          lowered.references().forEach(this::addReference);
        });
  }

  /** Holds a junction at zero, by a tie to the ground through which nothing can flow. */
  private void addReference(Node junction) {
    Origin origin = junction.origin();
    Edge tie = new Edge(junction, impliedGround(junction.domain(), origin.span()));
    devices.add(
        Device.junction(
            Origin.implied(origin.name() + "~reference", origin.span()),
            junction.domain().effortIsAcross() ? "1-junction" : "0-junction",
            List.of(tie)));
    site.problems()
        .warning(
            "assumed-reference",
            origin.span(),
            "The bonds fix only differences of "
                + junction.domain().acrossName()
                + " here, so "
                + Words.quote(origin.name())
                + " is taken as the reference and held at zero. To choose another, leave that junction out.");
  }

  private void addPart(Located located, ElementType type, Optional<BondLowering> bonds) {
    Part part = (Part) located.element();
    boolean usesPoints = !part.getConnections().isEmpty() || !part.getBindings().isEmpty();
    List<Edge> edges =
        usesPoints
            ? connect(located.scope(), part, type)
            : bonds
                .orElseThrow(Mistake::followOn)
                .edges(part)
                .orElseThrow(() -> wrongConnection(part, type, "is not connected"));
    devices.add(new DeviceReader(site, located, edges).read());
  }

  private List<Edge> connect(Scope scope, Part part, ElementType type) {
    if (part.getConnections().size() != (Domains.isTwoPort(type) ? 2 : 1)) {
      throw wrongConnection(part, type, Domains.isTwoPort(type) ? "has two ports" : "has one port");
    }
    Optional<PhysicalDomain> own = domains.of(type);
    List<Edge> edges = new ArrayList<>();
    for (Connection connection : part.getConnections()) {
      Edge edge = new Edge(point(scope, connection.getFrom()), point(scope, connection.getTo()));
      if (connection.getFrom() == connection.getTo()) {
        reportShort(part, type, connection);
      }
      String wanted =
          own.isPresent()
              ? "the " + type.getName() + " " + Words.quote(part.getName())
              : "the other end of " + Words.quote(part.getName());
      requireDomain(
          connection,
          HfgPackage.Literals.CONNECTION__FROM,
          edge.from(),
          own.orElse(edge.domain()),
          wanted);
      requireDomain(
          connection,
          HfgPackage.Literals.CONNECTION__TO,
          edge.to(),
          own.orElse(edge.domain()),
          wanted);
      edges.add(edge);
    }
    return edges;
  }

  /** A part from a point to itself is likely a slip, and for these kinds it has no solution. */
  private void reportShort(Part part, ElementType type, Connection connection) {
    Span span = site.trace().of(connection);
    String fact =
        "Both ends of "
            + Words.quote(part.getName())
            + " are at "
            + Words.quote(connection.getTo().getName());
    if (type.getKind() == ElementKind.ACROSS_SOURCE || Domains.isTwoPort(type)) {
      throw Mistake.at("wrong-connection", span, fact + ", but it must join two points.");
    }
    site.problems()
        .warning("shorted-part", span, fact + ", so it has no effect on the rest of the network.");
  }

  private Node point(Scope scope, Terminal terminal) {
    Node node = points.get(scope.locate(terminal));
    if (node == null && Expansion.domainOf(terminal).isEmpty()) {
      throw Mistake.at(
          "wrong-domain",
          site.trace().name(terminal),
          Words.quote(terminal.getName())
              + " stands for a buffer of operands, but a physical part is connected to it.");
    }
    return Optional.ofNullable(node).orElseThrow(Mistake::followOn);
  }

  private void requireDomain(
      Connection connection,
      EStructuralFeature end,
      Node node,
      PhysicalDomain wanted,
      String owner) {
    if (node.domain() != wanted) {
      Terminal terminal = (Terminal) connection.eGet(end);
      throw Mistake.at(
              "wrong-domain",
              site.trace().of(connection, end),
              Words.quote(terminal.getName())
                  + " is in the "
                  + node.domain().name()
                  + " domain, but "
                  + owner
                  + " is "
                  + wanted.name()
                  + ".")
          .causedBy(List.of(terminal, wanted));
    }
  }

  private Mistake wrongConnection(Part part, ElementType type, String fact) {
    return Mistake.at(
        "wrong-connection",
        site.trace().name(part),
        "The "
            + type.getName()
            + " "
            + Words.quote(part.getName())
            + " "
            + fact
            + ". Give it points as in "
            + (Domains.isTwoPort(type) ? "(a -> b, c -> d)" : "(a -> b)")
            + ", or join it with bonds.");
  }
}
