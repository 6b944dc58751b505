package org.hfg.exchange.sysml.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Inheritance;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.sysml.tree.Role;

/** Tells at which port, parameter or part the end of a link is, and what may pass there. */
final class Pins {
  private final Expansion model;
  private final Inheritance inheritance;
  private final Types types;
  private final Performers performers;

  Pins(Expansion model, Types types, Performers performers) {
    this.performers = performers;
    this.model = model;
    this.inheritance = model.inheritance();
    this.types = types;
  }

  /** The port or parameter that an end is or lies in, or else the end itself. */
  Instance pin(Instance end) {
    return end.outwards()
        .takeWhile(outer -> !isBody(outer))
        .filter(outer -> outer.kind() == Kind.PORT)
        .findFirst()
        .or(
            () ->
                end.outwards()
                    .takeWhile(outer -> !isBody(outer))
                    .filter(this::isBoundary)
                    .findFirst())
        .orElse(end);
  }

  boolean isBoundary(Instance feature) {
    return feature.kind() == Kind.PORT || inheritance.isDirected(feature.node());
  }

  private boolean isBody(Instance instance) {
    return (instance.kind() == Kind.PART || instance.kind() == Kind.ACTION)
        && !isBoundary(instance)
        && (instance.parent() == null || instance.parent().kind() != Kind.PORT);
  }

  /** Whether a pin is on the boundary of the part or action in which the other lies. */
  boolean encloses(Instance pin, Instance other) {
    return isBoundary(pin)
        && pin.outwards()
            .filter(this::isBody)
            .findFirst()
            .filter(body -> liesIn(other, body))
            .isPresent();
  }

  /** An action lies in the part that performs it, wherever it is declared. */
  private boolean liesIn(Instance pin, Instance body) {
    return pin.isInside(body)
        || body.kind() == Kind.PART
            && pin.outwards().anyMatch(outer -> outer.kind() == Kind.ACTION)
            && performers.holders(pin).stream()
                .anyMatch(holder -> holder == body || holder.isInside(body));
  }

  /** The pairs of ports that nested ports make of two ports: by name, or else all with all. */
  List<Paths.Pair> nested(Instance first, Instance second) {
    List<Paths.Pair> pairs = new ArrayList<>();
    List<Instance> firsts = innerPorts(first);
    List<Instance> seconds = innerPorts(second);
    for (Instance one : firsts) {
      seconds.stream()
          .filter(other -> other.name().equals(one.name()))
          .forEach(other -> pairs.addAll(nested(one, other)));
    }
    if (pairs.isEmpty() || !directed(first).isEmpty() || !directed(second).isEmpty()) {
      pairs.add(new Paths.Pair(first, second));
    }
    return pairs;
  }

  private List<Instance> innerPorts(Instance port) {
    return port.kind() == Kind.PORT ? model.instances().children(port, Kind.PORT) : List.of();
  }

  /** What may pass at the end of a link. */
  List<Offer> offers(Instance end) {
    if (types.isTyped(end)) {
      return offer(end).stream().toList();
    }
    List<Offer> offers = new ArrayList<>(end.kind() == Kind.ACTION ? List.of() : directed(end));
    if (offers.isEmpty()) {
      innerPorts(end).forEach(inner -> offers.addAll(offers(inner)));
    }
    if (offers.isEmpty() && (end.kind() == Kind.PORT || pin(end) != end)) {
      offer(end).map(offer -> likeItsFeatures(end, offer)).ifPresent(offers::add);
    }
    return offers;
  }

  /** A port whose features have no types offers its own type, in their direction. */
  private Offer likeItsFeatures(Instance port, Offer offer) {
    List<Node> features = inheritance.features(port.node());
    Offer inner =
        new Offer(
            offer.operand(),
            features.stream().anyMatch(feature -> inheritance.is(feature, Flag.IN)),
            features.stream().anyMatch(feature -> inheritance.is(feature, Flag.OUT)));
    return offer.isDirected() ? offer : isReversed(port) ? inner.reversed() : inner;
  }

  private boolean isReversed(Instance feature) {
    return feature.outwards().filter(outer -> isConjugated(outer.node())).count() % 2 == 1;
  }

  private List<Offer> directed(Instance owner) {
    return inheritance.features(owner.node()).stream()
        .filter(
            feature -> inheritance.isDirected(feature) && inheritance.kind(feature) != Kind.PORT)
        .flatMap(feature -> model.instances().children(owner, feature).stream())
        .flatMap(feature -> offer(feature).stream())
        .toList();
  }

  private Optional<Offer> offer(Instance feature) {
    Node directed =
        feature
            .outwards()
            .takeWhile(outer -> !isBody(outer))
            .map(Instance::node)
            .filter(inheritance::isDirected)
            .findFirst()
            .orElse(feature.node());
    Node nearest =
        inheritance.redefinitions(directed).stream()
            .filter(Node::isDirected)
            .findFirst()
            .orElse(directed);
    return types
        .of(feature)
        .map(type -> new Offer(type, nearest.is(Flag.IN), nearest.is(Flag.OUT)))
        .map(offer -> isReversed(feature) ? offer.reversed() : offer);
  }

  private boolean isConjugated(Node port) {
    return inheritance.lineage(port).stream()
        .filter(node -> !node.targets(Role.TYPE).isEmpty())
        .findFirst()
        .filter(node -> node.is(Flag.CONJUGATED))
        .isPresent();
  }

  /** Whether one type is the other or a kind of it. */
  boolean agree(Node one, Node other) {
    return inheritance.lineage(one).contains(other) || inheritance.lineage(other).contains(one);
  }
}
