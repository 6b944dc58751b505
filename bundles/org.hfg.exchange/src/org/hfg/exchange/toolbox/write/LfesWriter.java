package org.hfg.exchange.toolbox.write;

import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Arc;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Controller;
import org.hfg.core.net.OperandNet;
import org.hfg.core.net.Resource;
import org.hfg.core.output.XmlWriter;
import org.hfg.exchange.toolbox.OwnData;

/** Writes a model's structure in the nested XML of the toolbox's version 4, with a sheet's data. */
final class LfesWriter {
  private final SystemModel model;
  private final Labels labels;
  private final Legs legs;
  private final Sheet sheet;
  private final XmlWriter xml;

  LfesWriter(SystemModel model, Labels labels, Legs legs, Sheet sheet, Writer out)
      throws IOException {
    this.model = model;
    this.labels = labels;
    this.legs = legs;
    this.sheet = sheet;
    this.xml = new XmlWriter(out);
  }

  void write(String scenario) throws IOException {
    sheet.of(model).putIfAbsent("analysisMethod", "default");
    xml.open("LFES")
        .attribute("name", model.name())
        .attribute("scenario", scenario)
        .attribute("refArchitecture", "");
    xml.attribute("dataState", "raw")
        .attribute("inputDataFormat", "defaultXML")
        .attribute("verboseMode", false)
        .attribute("outputFileType", "json");
    data(model);
    for (Host host : labels.hosts()) {
      operand(host);
    }
    resources();
    decisionMakers();
    xml.close();
  }

  private void data(Object element) throws IOException {
    for (Map.Entry<String, String> attribute : sheet.of(element).entrySet()) {
      xml.attribute(attribute.getKey(), attribute.getValue());
    }
  }

  private void operand(Host host) throws IOException {
    xml.open("Operand").attribute("operandName", host.name()).attribute("operandType", type(host));
    xml.attribute("operandNetName", host.name()).attribute("status", true);
    if (host.operand().isEmpty()) {
      xml.attribute(OwnData.STANDS_ALONE, true);
    }
    data(host);
    for (OperandNet.State state : host.net().map(OperandNet::states).orElse(List.of())) {
      xml.open("OperandPlace")
          .attribute("name", labels.of(state))
          .attribute("placeType", "internal");
      data(state);
      xml.close();
    }
    for (OperandNet.Transition transition :
        host.net().map(OperandNet::transitions).orElse(List.of())) {
      transition(transition);
    }
    xml.close();
  }

  /** The toolbox wants one of three types, which the model does not state. */
  private static String type(Host host) {
    return host.operand()
        .map(
            operand ->
                operand.domain().isPresent() || operand.unit().symbol().matches(".*(Wh|J)")
                    ? "energy"
                    : "matter")
        .orElse("information");
  }

  private void transition(OperandNet.Transition transition) throws IOException {
    xml.open("OperandTransition").attribute("name", labels.of(transition));
    list(
        "preset",
        "presetWeight",
        transition.inputs(),
        arc -> labels.of(arc.state()),
        OperandNet.StateArc::weight);
    list(
        "postset",
        "postsetWeight",
        transition.outputs(),
        arc -> labels.of(arc.state()),
        OperandNet.StateArc::weight);
    links("processLinkName", "processLinkWeight", transition, Capability.Kind.TRANSFORMATION);
    links("processLinkRef", "processLinkRefWeight", transition, Capability.Kind.TRANSPORTATION);
    data(transition);
    xml.close();
  }

  private void links(
      String names, String weights, OperandNet.Transition transition, Capability.Kind kind)
      throws IOException {
    Map<String, Double> linked = new LinkedHashMap<>();
    transition.links().orElse(List.of()).stream()
        .filter(link -> link.capability().kind() == kind)
        .forEach(link -> linked.put(legs.nameOf(link.capability()), link.weight()));
    list(names, weights, linked.keySet(), name -> name, linked::get);
  }

  private <T> void list(
      String names,
      String weights,
      Collection<T> items,
      Function<T, String> name,
      ToDoubleFunction<T> weight)
      throws IOException {
    xml.attribute(names, items.stream().map(name).collect(Collectors.joining(",")));
    xml.attribute(weights, Figures.text(items.stream().mapToDouble(weight).toArray()));
  }

  private void resources() throws IOException {
    Map<Resource, String> deciders = new IdentityHashMap<>();
    for (Controller controller : model.controllers()) {
      controller
          .controlled()
          .forEach(
              resource -> deciders.merge(resource, labels.of(controller), (a, b) -> a + "," + b));
    }
    Set<Integer> buffers =
        model.net().buffers().stream().map(Resource::index).collect(Collectors.toSet());
    Function<Resource, String> tags =
        resource ->
            !buffers.contains(resource.index())
                ? "TransportationResource"
                : resource.kind() == Resource.Kind.TRANSFORMATION_RESOURCE
                    ? "TransformationResource"
                    : "IndependentBuffer";
    Map<String, List<Resource>> byTag =
        model.net().resources().stream().collect(Collectors.groupingBy(tags));
    for (String tag :
        List.of("TransformationResource", "IndependentBuffer", "TransportationResource")) {
      for (Resource resource : byTag.getOrDefault(tag, List.of())) {
        resource(
            tag, resource, buffers.contains(resource.index()), deciders.getOrDefault(resource, ""));
      }
    }
  }

  private void resource(String tag, Resource resource, boolean isBuffer, String deciders)
      throws IOException {
    xml.open(tag)
        .attribute(
            Character.toLowerCase(tag.charAt(0)) + tag.substring(1) + "Name", labels.of(resource));
    if (isBuffer) {
      xml.attribute("gpsX", resource.position().map(at -> Figures.exact(at.x())).orElse(""));
      xml.attribute("gpsY", resource.position().map(at -> Figures.exact(at.y())).orElse(""));
    }
    xml.attribute("decisionMaker", deciders).attribute("autonomous", true);
    data(resource);
    for (Leg leg : legs.of(resource)) {
      process(leg);
    }
    xml.close();
  }

  private void process(Leg leg) throws IOException {
    String name = legs.nameOf(leg);
    if (leg.transforms()) {
      xml.open("TransformationProcess").attribute("name", name);
    } else {
      boolean holds = leg.origin().index() == leg.destination().index();
      xml.open("TransportationProcess")
          .attribute("name", (holds ? "store " : "transport ") + name)
          .attribute("ref", name);
      xml.attribute("origin", labels.of(leg.origin()))
          .attribute("destination", labels.of(leg.destination()));
    }
    xml.attribute("status", true);
    list(
        "inputOperand",
        "inputOperandWeight",
        leg.pulls(),
        arc -> labels.of(arc.place().operand()),
        Arc::weight);
    list(
        "outputOperand",
        "outputOperandWeight",
        leg.injects(),
        arc -> labels.of(arc.place().operand()),
        Arc::weight);
    data(leg.capability());
    xml.close();
  }

  private void decisionMakers() throws IOException {
    Map<String, String> byName =
        model.controllers().stream().collect(Collectors.toMap(Controller::name, labels::of));
    for (Controller controller : model.controllers()) {
      xml.open("DecisionMaker").attribute("name", labels.of(controller)).attribute("status", true);
      xml.attribute(
              "peerRecipient",
              controller.peers().stream().map(byName::get).collect(Collectors.joining(",")))
          .close();
    }
  }
}
