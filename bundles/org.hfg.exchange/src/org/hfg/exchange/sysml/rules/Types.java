package org.hfg.exchange.sysml.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfg.exchange.sysml.tree.Inheritance;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.sysml.tree.Role;

/**
 * The types of features. One that has none takes that of what it is bound to or exchanges (rule 4).
 */
public final class Types {
  private final Expansion model;
  private final Map<Instance, Node> inferred = new HashMap<>();

  public Types(Expansion model, List<Edge> edges) {
    this.model = model;
    Map<Instance, List<Instance>> neighbours = new LinkedHashMap<>();
    for (Edge edge : edges) {
      if (isTyped(edge.first()) && isTyped(edge.second())) {
        neighbours.computeIfAbsent(edge.first(), key -> new ArrayList<>()).add(edge.second());
        neighbours.computeIfAbsent(edge.second(), key -> new ArrayList<>()).add(edge.first());
      }
      payloads(edge).stream()
          .findFirst()
          .ifPresent(
              payload ->
                  Stream.of(edge.first(), edge.second())
                      .filter(end -> isTyped(end) && of(end).isEmpty())
                      .forEach(end -> inferred.put(end, payload)));
    }
    Deque<Instance> open =
        new ArrayDeque<>(
            neighbours.keySet().stream().filter(feature -> of(feature).isPresent()).toList());
    while (!open.isEmpty()) {
      Instance typed = open.poll();
      for (Instance other : neighbours.get(typed)) {
        if (of(other).isEmpty()) {
          inferred.put(other, of(typed).orElseThrow());
          open.add(other);
        }
      }
    }
  }

  /** Whether a feature's type is that of what flows, as that of a port or a resource is not. */
  boolean isTyped(Instance feature) {
    return feature.kind() == Kind.ITEM
        || feature.kind() == Kind.VALUE
        || feature.kind() != Kind.PORT && model.inheritance().isDirected(feature.node());
  }

  public Optional<Node> of(Instance feature) {
    return model
        .inheritance()
        .type(feature.node())
        .or(() -> Optional.ofNullable(inferred.get(feature)));
  }

  /** The types that a flow says it conveys. */
  List<Node> payloads(Edge edge) {
    if (edge.kind() != Kind.FLOW) {
      return List.of();
    }
    Inheritance inheritance = model.inheritance();
    return inheritance.lineage(edge.link().node()).stream()
        .map(general -> model.names().all(general, Role.PAYLOAD))
        .filter(conveyed -> !conveyed.isEmpty())
        .findFirst()
        .orElseGet(() -> inheritance.feature(edge.link().node(), "payload").stream().toList())
        .stream()
        .flatMap(conveyed -> inheritance.type(conveyed).stream())
        .toList();
  }
}
