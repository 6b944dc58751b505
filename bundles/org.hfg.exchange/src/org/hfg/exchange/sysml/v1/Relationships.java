package org.hfg.exchange.sysml.v1;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.sysml.tree.Role;
import org.hfg.exchange.xml.XmlElement;

/** Reads connectors, item flows and allocations. */
final class Relationships {
  private final Xmi xmi;
  private final Catalogue catalogue;
  private final Node file;
  private final Map<XmlElement, Node> connectors = new LinkedHashMap<>();
  private final List<XmlElement> flows = new ArrayList<>();

  Relationships(Xmi xmi, Catalogue catalogue, Node file) {
    this.xmi = xmi;
    this.catalogue = catalogue;
    this.file = file;
  }

  void addConnector(Node owner, XmlElement connector) {
    connectors.put(connector, owner);
  }

  void addFlow(XmlElement flow) {
    flows.add(flow);
  }

  void addAllocation(XmlElement allocation) {
    catalogue.later(
        () -> addLinks(Kind.ALLOCATION, "allocation", allocation, "client", "supplier"));
  }

  private void addLinks(Kind kind, String noun, XmlElement element, String from, String to) {
    for (String source : Xmi.references(element, from)) {
      for (String target : Xmi.references(element, to)) {
        Node link = catalogue.add(file, kind, noun, element);
        link.addEnd("", catalogue.target(List.of(source), element));
        link.addEnd("", catalogue.target(List.of(target), element));
        catalogue.refer(link, Role.PAYLOAD, element, "conveyed");
      }
    }
  }

  /** Adds the item flows, and then the connectors that none of them speaks for. */
  void finish() {
    Set<XmlElement> realizing = new HashSet<>();
    for (XmlElement flow : flows) {
      List<XmlElement> carriers =
          xmi.referents(flow, "realizingConnector").stream()
              .filter(connectors::containsKey)
              .toList();
      if (carriers.isEmpty()) {
        carriers =
            connectors.keySet().stream()
                .filter(connector -> joinsExactly(connector, flow))
                .toList();
      }
      carriers =
          carriers.stream()
              .filter(
                  connector -> connector.children("end").size() == 2 && lean(connector, flow) != 0)
              .toList();
      List<Node> edges =
          Xmi.references(flow, "realizingActivityEdge").stream()
              .flatMap(id -> catalogue.find(id, flow).stream())
              .toList();
      edges.forEach(edge -> catalogue.refer(edge, Role.PAYLOAD, flow, "conveyed"));
      carriers.forEach(connector -> addRealized(flow, connector));
      realizing.addAll(carriers);
      if (carriers.isEmpty() && edges.isEmpty()) {
        addLinks(Kind.FLOW, "item flow", flow, "informationSource", "informationTarget");
      }
    }
    connectors.forEach(
        (connector, owner) -> {
          if (!realizing.contains(connector)) {
            Node link =
                catalogue.add(
                    owner,
                    xmi.has(connector, "BindingConnector") ? Kind.BINDING : Kind.CONNECTION,
                    "connector",
                    connector);
            connector
                .children("end")
                .forEach(end -> link.addEnd("", catalogue.target(path(end), end)));
          }
        });
  }

  private static boolean joinsExactly(XmlElement connector, XmlElement flow) {
    List<String> roles =
        connector.children("end").stream()
            .flatMap(end -> Xmi.references(end, "role").stream())
            .sorted()
            .toList();
    return roles.equals(
        Stream.of("informationSource", "informationTarget")
            .flatMap(end -> Xmi.references(flow, end).stream())
            .sorted()
            .toList());
  }

  private void addRealized(XmlElement flow, XmlElement connector) {
    XmlElement namesake = Xmi.name(connector).isEmpty() ? flow : connector;
    Node link = catalogue.add(connectors.get(connector), Kind.FLOW, "item flow", namesake);
    List<XmlElement> ends = connector.children("end");
    int first = lean(connector, flow) > 0 ? 0 : 1;
    for (XmlElement end : List.of(ends.get(first), ends.get(1 - first))) {
      link.addEnd("", catalogue.target(path(end), end));
    }
    catalogue.refer(link, Role.PAYLOAD, flow, "conveyed");
  }

  /** Positive if the flow runs from the connector's first end, negative if to it, else zero. */
  private int lean(XmlElement connector, XmlElement flow) {
    List<XmlElement> ends = connector.children("end");
    List<String> sources = Xmi.references(flow, "informationSource");
    List<String> targets = Xmi.references(flow, "informationTarget");
    return fit(ends.get(0), sources)
        + fit(ends.get(1), targets)
        - fit(ends.get(1), sources)
        - fit(ends.get(0), targets);
  }

  /** A flow may name the port, the part or the part's block at a connector's end. */
  private int fit(XmlElement end, List<String> named) {
    List<String> path = path(end);
    if (path.stream().anyMatch(named::contains)) {
      return 2;
    }
    return path.stream()
            .flatMap(id -> xmi.element(id).stream())
            .flatMap(property -> Xmi.references(property, "type").stream())
            .anyMatch(named::contains)
        ? 1
        : 0;
  }

  private List<String> path(XmlElement end) {
    Set<String> path = new LinkedHashSet<>();
    xmi.stereotype(end, "NestedConnectorEnd")
        .ifPresent(nested -> path.addAll(Xmi.references(nested, "propertyPath")));
    path.addAll(Xmi.references(end, "partWithPort"));
    path.addAll(Xmi.references(end, "role"));
    return List.copyOf(path);
  }
}
