package org.hfg.analysis.bondgraph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.analysis.lineargraph.ElementKind;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Domain;
import org.hfg.core.physics.Part;
import org.hfg.core.source.Span;

/** A bond graph while it is built and simplified, in terms of across and through variables. */
final class Sketch {
  private final List<Vertex> vertices = new ArrayList<>();

  /** What a vertex is, whatever the view of its domain. */
  enum Role {
    /** A junction whose bonds share the across variable. */
    COMMON_ACROSS,
    /** A junction whose bonds share the through variable. */
    COMMON_THROUGH,
    ELEMENT
  }

  /** A junction or an element, with its bonds. One with no bond is no longer in the graph. */
  static final class Vertex {
    final Role role;
    final String name;
    final Span span;
    final List<Link> links = new ArrayList<>();
    Optional<Part> part = Optional.empty();

    /** Whether the model declares it as a junction, so that it must stay. */
    boolean declared;

    boolean reversed;
    boolean derivative;

    private Vertex(Role role, String name, Span span) {
      this.role = role;
      this.name = name;
      this.span = span;
    }
  }

  /** A bond, with the end that sets its across variable. */
  record Link(Vertex tail, Vertex head, Domain domain, boolean tailSetsAcross) {
    Vertex other(Vertex end) {
      return end == tail ? head : tail;
    }

    /** The bond with its half arrow turned round, and the same causality. */
    Link turned() {
      return new Link(head, tail, domain, !tailSetsAcross);
    }

    /** The bond with one end moved to another vertex. */
    Link moved(Vertex from, Vertex to) {
      return new Link(tail == from ? to : tail, head == from ? to : head, domain, tailSetsAcross);
    }
  }

  Vertex add(Role role, String name, Span span) {
    Vertex vertex = new Vertex(role, name, span);
    vertices.add(vertex);
    return vertex;
  }

  List<Vertex> vertices() {
    return vertices;
  }

  void join(Link link) {
    link.tail.links.add(link);
    link.head.links.add(link);
  }

  void cut(Link link) {
    link.tail.links.remove(link);
    link.head.links.remove(link);
  }

  /** The finished graph, in terms of efforts and flows. */
  BondGraph finish(SystemModel model) {
    Map<Vertex, BondGraph.Node> nodes = new LinkedHashMap<>();
    for (Vertex vertex : vertices) {
      if (!vertex.links.isEmpty()) {
        nodes.put(
            vertex,
            new BondGraph.Node(
                nodes.size(),
                kindOf(vertex),
                vertex.name,
                vertex.part,
                vertex.reversed,
                vertex.derivative,
                vertex.span));
      }
    }
    List<BondGraph.Bond> bonds =
        nodes.keySet().stream()
            .flatMap(vertex -> vertex.links.stream().filter(link -> link.tail == vertex))
            .map(
                link ->
                    new BondGraph.Bond(
                        nodes.get(link.tail),
                        nodes.get(link.head),
                        link.domain,
                        link.tailSetsAcross == link.domain.effortIsAcross()))
            .toList();
    return new BondGraph(model, List.copyOf(nodes.values()), bonds);
  }

  private static BondGraph.Kind kindOf(Vertex vertex) {
    boolean eulerian = vertex.links.get(0).domain.effortIsAcross();
    if (vertex.role != Role.ELEMENT) {
      return eulerian == (vertex.role == Role.COMMON_ACROSS)
          ? BondGraph.Kind.ZERO
          : BondGraph.Kind.ONE;
    }
    ElementKind kind = ElementKind.of(vertex.part.orElseThrow());
    return switch (kind) {
      case ACROSS_SOURCE, THROUGH_SOURCE ->
          eulerian == (kind == ElementKind.ACROSS_SOURCE)
              ? BondGraph.Kind.EFFORT_SOURCE
              : BondGraph.Kind.FLOW_SOURCE;
      case A_TYPE, T_TYPE ->
          eulerian == (kind == ElementKind.A_TYPE)
              ? BondGraph.Kind.CAPACITANCE
              : BondGraph.Kind.INERTANCE;
      case TRANSFORMER, GYRATOR -> {
        boolean sameView = eulerian == vertex.links.get(1).domain.effortIsAcross();
        yield sameView == (kind == ElementKind.TRANSFORMER)
            ? BondGraph.Kind.TRANSFORMER
            : BondGraph.Kind.GYRATOR;
      }
      default -> BondGraph.Kind.RESISTANCE;
    };
  }
}
