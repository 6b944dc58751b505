package org.hfg.exchange.sysml.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hfg.core.source.Limits;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;

/**
 * Turns links into transfers between leaves (rule 7). A link between a port and what lies behind it
 * only delegates; every other link is followed down through those, on both sides.
 */
public final class Wiring {
  private final Expansion model;
  private final Types types;
  private final Pins pins;
  private final Map<Instance, List<Hop>> inwards = new LinkedHashMap<>();
  private final Set<Hop> travelled = new HashSet<>();
  private final List<Transfer> transfers = new ArrayList<>();
  private final List<Transfer> guesses = new ArrayList<>();
  private final List<Transfer> stubs = new ArrayList<>();

  /** An edge as seen from one of its ends. */
  private record Hop(Edge edge, Instance near, Instance far) {}

  /** A leaf, and what may pass the boundary on the way to it. */
  private record Reach(Instance leaf, List<Offer> offers, boolean stated) {}

  public Wiring(Expansion model, Types types, Performers performers, List<Edge> edges) {
    this.model = model;
    this.types = types;
    this.pins = new Pins(model, types, performers);
    List<Edge> crossing = new ArrayList<>();
    for (Edge whole : edges) {
      List<Paths.Pair> pairs =
          whole.kind() == Kind.FLOW
              ? List.of(new Paths.Pair(whole.first(), whole.second()))
              : pins.nested(whole.first(), whole.second());
      pairs.stream()
          .map(pair -> new Edge(whole.link(), whole.kind(), pair.first(), pair.second()))
          .filter(this::mayCarry)
          .filter(
              edge ->
                  !(delegates(edge, edge.first(), edge.second())
                      | delegates(edge, edge.second(), edge.first())))
          .forEach(crossing::add);
    }
    crossing.sort(Comparator.comparing(edge -> edge.kind() != Kind.FLOW));
    crossing.forEach(this::cross);
    settleGuesses();
    inwards.values().stream()
        .flatMap(List::stream)
        .filter(hop -> !travelled.contains(hop))
        .toList()
        .forEach(this::addStubs);
  }

  public List<Transfer> transfers() {
    return transfers;
  }

  /** The delegations from an outer port, their source, that nothing reaches from outside. */
  public List<Transfer> stubs() {
    return stubs;
  }

  /** A binding of mere values moves nothing. */
  private boolean mayCarry(Edge edge) {
    return edge.kind() != Kind.BINDING
        || Stream.of(edge.first(), edge.second())
            .allMatch(end -> pins.isBoundary(pins.pin(end)) || end.kind() == Kind.ITEM);
  }

  private boolean delegates(Edge edge, Instance outer, Instance inner) {
    boolean delegates = pins.encloses(pins.pin(outer), inner);
    if (delegates) {
      inwards
          .computeIfAbsent(pins.pin(outer), key -> new ArrayList<>())
          .add(new Hop(edge, outer, inner));
      model.omissions().used(edge.link().node());
    }
    return delegates;
  }

  /** What a flow conveys, as it is offered at the given end; nothing for any other link. */
  private List<Offer> stated(Edge edge, Instance end) {
    if (edge.kind() != Kind.FLOW) {
      return List.of();
    }
    List<Node> operands = types.payloads(edge);
    for (Instance side : List.of(edge.first(), edge.second())) {
      if (operands.isEmpty() && types.isTyped(side)) {
        operands = types.of(side).stream().toList();
      }
    }
    if (operands.isEmpty()) {
      operands =
          pins.offers(edge.first()).stream().filter(Offer::mayLeave).map(Offer::operand).toList();
    }
    if (operands.isEmpty()) {
      operands =
          pins.offers(edge.second()).stream().filter(Offer::mayEnter).map(Offer::operand).toList();
    }
    return operands.stream()
        .distinct()
        .map(operand -> new Offer(operand, end != edge.first(), end == edge.first()))
        .toList();
  }

  /** The leaves behind an end. What none of them takes stays at the end itself. */
  private List<Reach> descend(Reach from, Set<Edge> way) {
    List<Reach> leaves = new ArrayList<>();
    for (Hop hop :
        way.size() > Limits.NESTING
            ? List.<Hop>of()
            : inwards.getOrDefault(pins.pin(from.leaf()), List.of())) {
      List<Offer> stated = stated(hop.edge(), hop.far());
      List<Offer> inner = stated.isEmpty() ? pins.offers(hop.far()) : stated;
      boolean sideways = pins.encloses(pins.pin(hop.far()), hop.near());
      List<Offer> passing = narrow(from, inner, !stated.isEmpty());
      boolean open = !passing.isEmpty() || from.offers().isEmpty();
      if (open && fits(from.leaf(), hop.near()) && way.add(hop.edge())) {
        travelled.add(hop);
        Reach next = new Reach(hop.far(), passing, from.stated() || !stated.isEmpty());
        leaves.addAll(sideways ? List.of() : descend(next, way));
        way.remove(hop.edge());
      }
    }
    List<Offer> rest =
        from.offers().stream()
            .filter(
                offer ->
                    leaves.isEmpty()
                        || (from.stated() || offer.isDirected())
                            && leaves.stream()
                                .flatMap(leaf -> leaf.offers().stream())
                                .noneMatch(taken -> matches(offer, taken)))
            .toList();
    if (leaves.isEmpty() || !rest.isEmpty()) {
      leaves.add(new Reach(from.leaf(), rest, from.stated()));
    }
    return leaves;
  }

  /** Two different features of one port do not lead to each other. */
  private static boolean fits(Instance arrival, Instance departure) {
    return arrival == departure || arrival.isInside(departure) || departure.isInside(arrival);
  }

  private List<Offer> narrow(Reach outer, List<Offer> inner, boolean innerStated) {
    if (inner.isEmpty()) {
      return outer.offers();
    } else if (outer.stated()) {
      boolean vague = !innerStated && inner.stream().noneMatch(Offer::isDirected);
      List<Offer> matching =
          outer.offers().stream()
              .filter(offer -> inner.stream().anyMatch(other -> matches(offer, other)))
              .toList();
      return matching.isEmpty() && vague && inner.equals(pins.offers(outer.leaf()))
          ? outer.offers()
          : matching;
    }
    return inner.stream()
        .map(
            offer ->
                offer.isDirected()
                    ? offer
                    : outer.offers().stream()
                        .filter(other -> matches(offer, other))
                        .findFirst()
                        .map(other -> new Offer(offer.operand(), other.in(), other.out()))
                        .orElse(offer))
        .toList();
  }

  private boolean matches(Offer one, Offer other) {
    return pins.agree(one.operand(), other.operand())
        && (one.mayEnter() && other.mayEnter() || one.mayLeave() && other.mayLeave());
  }

  private List<Reach> leaves(Edge edge, Instance end) {
    List<Offer> stated = stated(edge, end);
    return descend(
        new Reach(end, stated.isEmpty() ? pins.offers(end) : stated, !stated.isEmpty()),
        new HashSet<>());
  }

  private void cross(Edge edge) {
    int before = transfers.size() + guesses.size();
    List<Reach> seconds = leaves(edge, edge.second());
    for (Reach first : leaves(edge, edge.first())) {
      for (Reach second : seconds) {
        join(edge, first, second, false);
      }
    }
    if (transfers.size() + guesses.size() == before) {
      leaves(edge, edge.first())
          .forEach(first -> seconds.forEach(second -> join(edge, first, second, true)));
    }
    if (transfers.size() + guesses.size() == before && edge.link().kind().isLink()) {
      model.omissions().add(Omission.UNTYPED_FLOW, edge.link());
    } else if (transfers.size() > Limits.ELEMENTS) {
      throw Instances.tooMany(edge.link().node());
    }
  }

  /** Adds what passes between two leaves. If forced, the ports need not agree on it. */
  private void join(Edge edge, Reach first, Reach second, boolean forced) {
    boolean byFirst = !first.offers().isEmpty() && (first.stated() || !second.stated());
    Reach lead = byFirst ? first : second;
    Reach other = byFirst ? second : first;
    for (Offer offer : lead.offers()) {
      List<Offer> partners =
          other.offers().stream().filter(partner -> matches(offer.reversed(), partner)).toList();
      if (partners.isEmpty() && !forced && !other.offers().isEmpty()) {
        continue;
      }
      if (edge.kind() == Kind.FLOW) {
        transfers.add(new Transfer(edge.link(), offer.operand(), first.leaf(), second.leaf()));
      } else {
        orient(
            new Transfer(edge.link(), offer.operand(), lead.leaf(), other.leaf()),
            agreed(offer, partners, lead, other));
      }
    }
  }

  /** The direction on which both sides agree. Ports that contradict each other give none. */
  private Offer agreed(Offer offer, List<Offer> partners, Reach lead, Reach other) {
    if (!partners.isEmpty()) {
      return new Offer(
          offer.operand(),
          offer.mayEnter() && partners.stream().anyMatch(Offer::mayLeave),
          offer.mayLeave() && partners.stream().anyMatch(Offer::mayEnter));
    }
    boolean clash =
        !lead.stated()
            && other.offers().stream()
                .anyMatch(partner -> pins.agree(offer.operand(), partner.operand()));
    return clash ? new Offer(offer.operand(), true, true) : offer;
  }

  private void orient(Transfer outwards, Offer offer) {
    if (!offer.isDirected()) {
      guesses.add(outwards);
    } else {
      transfers.add(offer.out() ? outwards : outwards.reversed());
    }
  }

  /** A connection adds nothing that a flow between the same pins has said. */
  private void settleGuesses() {
    Set<List<Object>> said = new HashSet<>();
    Set<List<Object>> joined = new HashSet<>();
    for (Transfer transfer : transfers) {
      if (transfer.link().kind() == Kind.FLOW) {
        said.add(
            List.of(pins.pin(transfer.source()), pins.pin(transfer.target()), transfer.operand()));
        joined.add(List.of(pins.pin(transfer.source()), pins.pin(transfer.target())));
        joined.add(List.of(pins.pin(transfer.target()), pins.pin(transfer.source())));
      }
    }
    Stream.concat(transfers.stream(), guesses.stream())
        .forEach(transfer -> model.omissions().used(transfer.link().node()));
    transfers.removeIf(
        transfer ->
            transfer.link().kind() != Kind.FLOW
                && !said.add(
                    List.of(
                        pins.pin(transfer.source()),
                        pins.pin(transfer.target()),
                        transfer.operand())));
    for (Transfer guess : guesses) {
      if (!joined.contains(List.of(pins.pin(guess.source()), pins.pin(guess.target())))) {
        model.omissions().add(Omission.NO_DIRECTION, guess.link());
        transfers.add(guess);
        transfers.add(guess.reversed());
      }
    }
  }

  private void addStubs(Hop hop) {
    for (Reach reach : leaves(hop.edge(), hop.far())) {
      (reach.offers().isEmpty() ? pins.offers(hop.near()) : reach.offers())
          .forEach(
              offer ->
                  stubs.add(
                      new Transfer(hop.edge().link(), offer.operand(), hop.near(), reach.leaf())));
    }
  }
}
