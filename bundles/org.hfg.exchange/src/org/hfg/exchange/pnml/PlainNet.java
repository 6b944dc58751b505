package org.hfg.exchange.pnml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hfg.core.net.Capability;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.OperandNet;
import org.hfg.core.net.Setting;
import org.hfg.core.net.Settings;

/** A Petri net as PNML knows it: named nodes, weighted arcs and a first marking. */
record PlainNet(String name, List<Node> places, List<String> transitions, List<Edge> edges) {
  /** A place with its tokens. */
  record Node(String name, double marking) {}

  /** An arc between a place and a transition, by their positions, with a positive weight. */
  record Edge(int place, int transition, boolean intoPlace, double weight) {
    /** A negative weight turns the arc round. */
    static Edge of(int place, int transition, boolean intoPlace, double weight) {
      return new Edge(place, transition, intoPlace == weight >= 0, Math.abs(weight));
    }
  }

  static PlainNet of(String name, EngineeringSystemNet net) {
    List<Edge> edges = new ArrayList<>();
    net.negative()
        .matrix()
        .forEach(
            (place, capability, weight) -> edges.add(Edge.of(place, capability, false, weight)));
    net.positive()
        .matrix()
        .forEach(
            (place, capability, weight) -> edges.add(Edge.of(place, capability, true, weight)));
    List<Node> places =
        net.places().stream().map(place -> node(place.name(), place.settings())).toList();
    return new PlainNet(
        name, places, net.capabilities().stream().map(Capability::name).toList(), edges);
  }

  static PlainNet of(OperandNet net) {
    int firstState = net.states().isEmpty() ? 0 : net.states().get(0).index();
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < net.transitions().size(); i++) {
      for (OperandNet.StateArc arc : net.transitions().get(i).inputs()) {
        edges.add(Edge.of(arc.state().index() - firstState, i, false, arc.weight()));
      }
      for (OperandNet.StateArc arc : net.transitions().get(i).outputs()) {
        edges.add(Edge.of(arc.state().index() - firstState, i, true, arc.weight()));
      }
    }
    List<Node> places =
        net.states().stream().map(state -> node(state.name(), state.settings())).toList();
    return new PlainNet(
        net.name(),
        places,
        net.transitions().stream().map(OperandNet.Transition::name).toList(),
        edges);
  }

  private static Node node(String name, Settings settings) {
    return new Node(name, settings.constant(Setting.INITIAL, 0));
  }

  /** How many weights and markings are no natural numbers. */
  long fractions() {
    return Stream.concat(places.stream().map(Node::marking), edges.stream().map(Edge::weight))
        .filter(number -> number < 0 || number != Math.rint(number))
        .count();
  }
}
