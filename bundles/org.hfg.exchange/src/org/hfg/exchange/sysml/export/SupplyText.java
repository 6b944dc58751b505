package org.hfg.exchange.sysml.export;

import java.util.function.Function;
import java.util.stream.Stream;
import org.hfg.exchange.sysml.write.UniqueNames;
import org.hfg.model.Buffer;
import org.hfg.model.Capability;
import org.hfg.model.Controller;
import org.hfg.model.ElementPath;
import org.hfg.model.NumberLiteral;
import org.hfg.model.Operand;
import org.hfg.model.OperandNet;
import org.hfg.model.OperandTerm;
import org.hfg.model.Resource;
import org.hfg.model.State;
import org.hfg.model.Store;
import org.hfg.model.Synchronization;
import org.hfg.model.TransformationProcess;
import org.hfg.model.TransformationResource;
import org.hfg.model.Transition;
import org.hfg.model.Weighted;

/** Writes operands, processes, resources, controllers and operand nets. */
final class SupplyText {
  private final Naming naming;
  private final Units units;
  private final Expressions expressions;

  SupplyText(Naming naming, Units units, Expressions expressions) {
    this.naming = naming;
    this.units = units;
    this.expressions = expressions;
  }

  void operand(Text text, Operand operand) {
    Text body = naming.body(operand);
    if (operand.getUnit() != null) {
      body.set("unit", units.write(operand.getUnit()));
    }
    if (operand.getNet() != null) {
      net(body, operand.getNet());
    }
    text.block("item def " + naming.of(operand) + " :> " + naming.library("Operand"), body);
  }

  void process(Text text, TransformationProcess process) {
    Text body = naming.body(process);
    UniqueNames parameters = new UniqueNames();
    Function<OperandTerm, String> typed =
        term ->
            naming.usage(term.getOperand().getName(), parameters)
                + " : "
                + naming.reference(term.getOperand());
    process.getInputs().forEach(term -> term(body, "in item " + typed.apply(term), term));
    process.getOutputs().forEach(term -> term(body, "out item " + typed.apply(term), term));
    text.block("action def " + naming.of(process) + " :> " + naming.library("Capability"), body);
  }

  private void term(Text text, String head, Weighted term) {
    if (term.getWeight() instanceof NumberLiteral number
        && number.getValue() >= 1
        && number.getValue() == (int) number.getValue()) {
      text.line(head + " [" + (int) number.getValue() + "]");
    } else {
      text.block(head, weight(new Text(), term));
    }
  }

  private Text weight(Text body, Weighted term) {
    return term.getWeight() == null
        ? body
        : body.set("weight", expressions.write(term.getWeight()));
  }

  void resource(Text text, Resource resource) {
    Text body = expressions.settings(naming.body(resource), resource);
    UniqueNames usages = new UniqueNames();
    resource.getCapabilities().forEach(capability -> capability(body, capability, usages));
    for (Store store : resource.getStores()) {
      body.block(
          "item "
              + naming.usage(store.getOperand().getName(), usages)
              + " : "
              + naming.reference(store.getOperand())
              + ", "
              + naming.library("Store"),
          expressions.settings(new Text().document(store.getDocumentation()), store));
    }
    String kind =
        resource instanceof TransformationResource
            ? "Machine"
            : resource instanceof Buffer ? "Buffer" : "Transporter";
    text.block("part " + naming.of(resource) + " : " + naming.library(kind), body);
  }

  private void capability(Text text, Capability capability, UniqueNames usages) {
    Text body = new Text().document(capability.getDocumentation());
    boolean carries = capability.getProcess() == null;
    String name =
        carries ? "carry" + capability.getOperand().getName() : capability.getProcess().getName();
    if (capability.getLabel() != null) {
      name = capability.getLabel();
      naming.knownAs(body, name);
    }
    if (carries) {
      body.line("ref item :>> cargo : " + naming.reference(capability.getOperand()));
    }
    if (capability.getTransportation() != null) {
      body.line("ref part :>> origin = " + path(capability.getTransportation().getOrigin()));
      body.line(
          "ref part :>> destination = " + path(capability.getTransportation().getDestination()));
    }
    text.block(
        "perform action "
            + naming.usage(name, usages)
            + " : "
            + (carries ? naming.library("Carry") : naming.reference(capability.getProcess())),
        expressions.settings(body, capability));
  }

  private String path(ElementPath path) {
    return expressions.feature(
        Stream.concat(path.getInstances().stream(), Stream.of(path.getTarget())).toList());
  }

  void controller(Text text, Controller controller) {
    Text body = naming.body(controller);
    if (!controller.getControlled().isEmpty()) {
      body.line(
          "ref part :>> controls = "
              + Expressions.list(controller.getControlled().stream().map(this::path)));
    }
    if (!controller.getPeers().isEmpty()) {
      body.line(
          "ref part :>> peers = "
              + Expressions.list(controller.getPeers().stream().map(this::path)));
    }
    text.block("part " + naming.of(controller) + " : " + naming.library("Controller"), body);
  }

  /** Adds a net's states and transitions to the body of its operand or part. */
  Text net(Text body, OperandNet net) {
    for (State state : net.getStates()) {
      body.block(
          "item " + naming.of(state) + " : " + naming.library("State"),
          expressions.settings(naming.body(state), state));
    }
    for (Transition transition : net.getTransitions()) {
      Text arcs = naming.body(transition);
      transition
          .getInputs()
          .forEach(term -> term(arcs, "in item :> " + naming.reference(term.getState()), term));
      transition
          .getOutputs()
          .forEach(term -> term(arcs, "out item :> " + naming.reference(term.getState()), term));
      for (Synchronization link : transition.getSynchronizations()) {
        arcs.block(
            "attribute : " + naming.library("Synchronization"),
            weight(
                new Text()
                    .set("heading", Text.string(String.join(".", link.getTarget().getSegments()))),
                link));
      }
      body.block(
          "action " + naming.of(transition) + " : " + naming.library("Transition"),
          expressions.settings(arcs, transition));
    }
    return body;
  }
}
