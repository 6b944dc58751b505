package org.hfg.exchange.sysml.v1;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hfg.exchange.Identifiers;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.sysml.tree.Role;
import org.hfg.exchange.sysml.tree.Target;
import org.hfg.exchange.xml.XmlElement;

/** Reads operations and activities, with their actions, object flows and swimlanes. */
final class Activities {
  private static final Set<String> ACTIONS =
      Set.of("CallBehaviorAction", "CallOperationAction", "OpaqueAction");
  private static final Set<String> INPUT_PINS = Set.of("argument", "inputValue");
  private static final Set<String> OUTPUT_PINS = Set.of("result", "outputValue");
  private static final Set<String> HOLDERS =
      Set.of(
          "node",
          "ownedNode",
          "structuredNode",
          "edge",
          "group",
          "ownedGroup",
          "partition",
          "subpartition");

  private final Xmi xmi;
  private final Catalogue catalogue;
  private final Metaclasses metaclasses;

  Activities(Xmi xmi, Catalogue catalogue, Metaclasses metaclasses) {
    this.xmi = xmi;
    this.catalogue = catalogue;
    this.metaclasses = metaclasses;
  }

  /** An operation is an action that its block performs. */
  void addOperation(Node block, XmlElement operation) {
    Node definition = addBehaviour(block, "operation", operation);
    block
        .add(
            Kind.ACTION,
            "operation",
            definition.name().isEmpty() ? "" : signature(operation),
            operation.span())
        .refer(Role.TYPE, Target.of(definition));
  }

  /** An heir's operation of the same signature replaces the inherited one; an overload does not. */
  private static String signature(XmlElement operation) {
    int count = operation.children("ownedParameter").size();
    return Xmi.name(operation) + (count == 0 ? "()" : "(" + count + ")");
  }

  private Node addBehaviour(Node owner, String noun, XmlElement behaviour) {
    Node definition =
        catalogue.add(owner, Kind.ACTION, noun, behaviour).flagIf(true, Flag.DEFINITION);
    for (XmlElement element : behaviour.children("ownedParameter")) {
      String direction = Xmi.text(element, "direction");
      Node parameter =
          catalogue
              .add(definition, Kind.ITEM, "parameter", element)
              .flagIf(!direction.matches("out|return"), Flag.IN)
              .flagIf(direction.matches("out|return|inout"), Flag.OUT);
      catalogue.refer(parameter, Role.TYPE, element, "type");
      Literals.bound(parameter, element);
    }
    return definition;
  }

  Node addActivity(Node owner, XmlElement activity) {
    if (xmi.has(activity, "TestCase")) {
      return catalogue.add(owner, Kind.OTHER, "test case", activity);
    }
    Node definition = addBehaviour(owner, metaclasses.noun(activity), activity);
    definition.flagIf(
        !Xmi.references(activity, "specification").isEmpty()
            || Xmi.text(activity, "isAbstract").equals("true"),
        Flag.ABSTRACT);
    List<XmlElement> contents = new ArrayList<>();
    collect(activity, contents);
    for (XmlElement element : contents) {
      String metaclass = Xmi.metaclass(element);
      if (ACTIONS.contains(metaclass)) {
        addAction(definition, element);
      } else if (metaclass.equals("ActivityParameterNode")) {
        Xmi.references(element, "parameter")
            .forEach(
                id ->
                    catalogue
                        .find(id, element)
                        .ifPresent(parameter -> catalogue.put(element, parameter)));
      } else if (!metaclass.equals("ObjectFlow") && !metaclass.equals("ActivityPartition")) {
        Node other =
            catalogue.add(
                definition,
                Kind.OTHER,
                isControl(metaclass) ? "control node" : metaclasses.noun(element),
                element);
        element.children().stream()
            .filter(pin -> Xmi.metaclass(pin).endsWith("Pin"))
            .forEach(pin -> catalogue.put(pin, other));
      }
    }
    catalogue.later(
        () -> {
          addFlows(definition, contents);
          addLanes(definition, contents);
        });
    return definition;
  }

  private static boolean isControl(String metaclass) {
    return metaclass.matches("(Initial|Fork|Join|Merge|Decision|\\w*Final)Node");
  }

  private static void collect(XmlElement holder, List<XmlElement> contents) {
    for (XmlElement child : holder.children()) {
      if (HOLDERS.contains(child.name()) && !Xmi.id(child).isEmpty()) {
        contents.add(child);
        collect(child, contents);
      }
    }
  }

  private void addAction(Node activity, XmlElement element) {
    Node action =
        Xmi.name(element).isEmpty() && !Xmi.text(element, "body").isBlank()
            ? activity.add(
                Kind.ACTION,
                "action",
                Identifiers.oneLine(Xmi.text(element, "body")),
                element.span())
            : catalogue.add(activity, Kind.ACTION, "action", element);
    catalogue.put(element, action);
    String feature = Xmi.references(element, "operation").isEmpty() ? "behavior" : "operation";
    catalogue.refer(action, Role.TYPE, element, feature);
    List<XmlElement> parameters =
        xmi.referents(element, feature).stream()
            .flatMap(called -> called.children("ownedParameter").stream())
            .toList();
    boolean closed = !parameters.isEmpty() || feature.equals("operation");
    addPins(
        action,
        element,
        Flag.IN,
        parameters.stream()
            .filter(one -> !Xmi.text(one, "direction").matches("out|return"))
            .toList(),
        closed);
    addPins(
        action,
        element,
        Flag.OUT,
        parameters.stream()
            .filter(one -> Xmi.text(one, "direction").matches("out|return|inout"))
            .toList(),
        closed);
    element.children("target").forEach(pin -> catalogue.put(pin, action));
  }

  /**
   * Pins stand for the parameters in their order. Where those are closed, a further pin is none.
   */
  private void addPins(
      Node action,
      XmlElement element,
      Flag direction,
      List<XmlElement> parameters,
      boolean closed) {
    List<XmlElement> pins =
        element.children().stream()
            .filter(pin -> (direction == Flag.IN ? INPUT_PINS : OUTPUT_PINS).contains(pin.name()))
            .toList();
    for (int i = 0; i < pins.size(); i++) {
      XmlElement pin = pins.get(i);
      Node node =
          action.add(
              Kind.ITEM, "pin", i < parameters.size() || !closed ? Xmi.name(pin) : "", pin.span());
      catalogue.put(pin, node);
      if (i >= parameters.size() || Xmi.references(parameters.get(i), "type").isEmpty()) {
        catalogue.refer(node, Role.TYPE, pin, "type");
      }
      if (i < parameters.size()) {
        String parameter = Xmi.id(parameters.get(i));
        node.flagIf(true, direction);
        catalogue.later(
            () -> node.refer(Role.REDEFINED, catalogue.target(List.of(parameter), pin)));
      } else if (!closed) {
        Literals.bound(node.flagIf(true, direction), pin);
      }
    }
  }

  /** An object flow runs on through forks, merges and buffer nodes, to the pins beyond them. */
  private void addFlows(Node activity, List<XmlElement> contents) {
    List<XmlElement> flows =
        contents.stream().filter(edge -> Xmi.metaclass(edge).equals("ObjectFlow")).toList();
    Map<String, List<XmlElement>> leaving =
        flows.stream().collect(Collectors.groupingBy(flow -> end(flow, "source")));
    for (XmlElement flow : flows.stream().filter(edge -> !isRelay(end(edge, "source"))).toList()) {
      Set<String> passed = new HashSet<>();
      Deque<XmlElement> open = new ArrayDeque<>(List.of(flow));
      while (!open.isEmpty()) {
        XmlElement last = open.poll();
        String target = end(last, "target");
        if (passed.add(target) && isRelay(target)) {
          open.addAll(leaving.getOrDefault(target, List.of()));
        } else if (!isRelay(target)) {
          Node link = catalogue.add(activity, Kind.FLOW, "object flow", flow);
          link.addEnd("", pin(end(flow, "source"), flow, activity));
          link.addEnd("", pin(target, last, activity));
        }
      }
    }
  }

  private static String end(XmlElement flow, String side) {
    return Xmi.references(flow, side).stream().findFirst().orElse("");
  }

  private boolean isRelay(String id) {
    return xmi.element(id)
        .map(Xmi::metaclass)
        .filter(
            metaclass ->
                metaclass.matches(
                    "(Fork|Join|Merge|Decision|CentralBuffer|DataStore|Expansion)Node"))
        .isPresent();
  }

  private Target pin(String id, XmlElement flow, Node activity) {
    if (id.isEmpty()) {
      return Target.of();
    }
    return catalogue
        .find(id, flow)
        .filter(node -> node.owner().owner() == activity && node.owner().isUsage())
        .map(node -> Target.of(node.owner(), node))
        .orElseGet(() -> catalogue.target(List.of(id), flow));
  }

  /** A lane allocates its actions. The call of an operation outside all lanes goes to its block. */
  private void addLanes(Node activity, List<XmlElement> contents) {
    Map<String, Set<XmlElement>> lanes = new HashMap<>();
    for (XmlElement element : contents) {
      lanes
          .computeIfAbsent(Xmi.id(element), key -> new LinkedHashSet<>())
          .addAll(xmi.referents(element, "inPartition"));
      if (Xmi.metaclass(element).equals("ActivityPartition")) {
        Xmi.references(element, "node")
            .forEach(id -> lanes.computeIfAbsent(id, key -> new LinkedHashSet<>()).add(element));
      }
    }
    for (XmlElement element :
        contents.stream().filter(node -> ACTIONS.contains(Xmi.metaclass(node))).toList()) {
      Node action = catalogue.find(Xmi.id(element), element).orElseThrow();
      for (XmlElement lane : lanes.get(Xmi.id(element))) {
        List<String> represented = Xmi.references(lane, "represents");
        Node link = activity.add(Kind.ALLOCATION, "swimlane", "", lane.span());
        link.setKnownAs(Xmi.name(lane));
        link.addEnd("", Target.of(action));
        link.addEnd(
            "",
            represented.isEmpty()
                ? new Target.Title(Xmi.name(lane))
                : catalogue.target(represented, lane));
      }
      for (String id :
          lanes.get(Xmi.id(element)).isEmpty()
              ? Xmi.references(element, "operation")
              : List.<String>of()) {
        catalogue
            .find(id, element)
            .ifPresent(
                operation -> {
                  Node link = activity.add(Kind.ALLOCATION, "call", "", element.span());
                  link.setKnownAs(operation.name());
                  link.addEnd("", Target.of(action));
                  link.addEnd("", Target.of(operation.owner()));
                });
      }
    }
  }
}
