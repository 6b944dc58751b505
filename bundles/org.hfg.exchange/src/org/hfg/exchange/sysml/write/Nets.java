package org.hfg.exchange.sysml.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;
import org.hfg.exchange.sysml.rules.Expansion;
import org.hfg.exchange.sysml.rules.Instance;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.model.Configurable;
import org.hfg.model.Expression;
import org.hfg.model.HfgFactory;
import org.hfg.model.Member;
import org.hfg.model.NamedElement;
import org.hfg.model.OperandNet;
import org.hfg.model.State;
import org.hfg.model.StateTerm;
import org.hfg.model.StringLiteral;
import org.hfg.model.Synchronization;
import org.hfg.model.Transition;

/** Imports the library's states and transitions as operand nets. */
final class Nets {
  private static final HfgFactory MAKE = HfgFactory.eINSTANCE;

  private final Draft draft;
  private final Expansion model;
  private final Processes processes;
  private final List<Resources.Named> capabilities;

  Nets(Draft draft, Processes processes, List<Resources.Named> capabilities) {
    this.draft = draft;
    this.model = draft.model();
    this.processes = processes;
    this.capabilities = capabilities;
  }

  /** Gives the operands their nets, and returns those that stand alone. */
  List<Member> members() {
    processes
        .operands()
        .forEach(
            (type, operand) -> {
              if (model.inheritance().features(type).stream()
                  .anyMatch(
                      feature ->
                          model.inheritance().isA(feature, "State")
                              || model.inheritance().isA(feature, "Transition"))) {
                operand.setNet(net(model.instances().top(type), operand.getName()));
              }
            });
    UniqueNames names = new UniqueNames();
    List<Member> alone = new ArrayList<>();
    for (Instance part : model.inSystem(Kind.PART)) {
      if (model.isA(part, "Net")) {
        String name = names.fresh(part.path());
        OperandNet net = net(part, name);
        net.setName(name);
        Draft.document(net, part.node().documentation());
        alone.add(net);
      }
    }
    return alone;
  }

  private OperandNet net(Instance owner, String name) {
    OperandNet net = MAKE.createOperandNet();
    Map<Node, State> states = new HashMap<>();
    for (Instance item : model.instances().children(owner, Kind.ITEM)) {
      if (model.isA(item, "State")) {
        State state = fill(MAKE.createState(), item, name);
        model.inheritance().redefinitions(item.node()).forEach(same -> states.put(same, state));
        net.getStates().add(state);
      }
    }
    for (Instance action : model.instances().children(owner, Kind.ACTION)) {
      if (model.isA(action, "Transition")) {
        Transition transition = fill(MAKE.createTransition(), action, name);
        processes.parameters(action).forEach(parameter -> addArc(transition, parameter, states));
        model.instances().children(action, Kind.VALUE).stream()
            .filter(link -> model.isA(link, "Synchronization"))
            .forEach(link -> synchronize(transition, link, owner));
        net.getTransitions().add(transition);
      }
    }
    return net;
  }

  private <E extends NamedElement & Configurable> E fill(E element, Instance instance, String net) {
    element.setName(instance.name());
    element.getSettings().addAll(draft.values().settings(instance));
    Draft.document(element, instance.node().documentation());
    draft.columns().name(instance, net, instance.name());
    model.omissions().used(instance.node());
    return element;
  }

  private void addArc(Transition transition, Instance parameter, Map<Node, State> states) {
    State state =
        model.inheritance().lineage(parameter.node()).stream()
            .filter(states::containsKey)
            .findFirst()
            .map(states::get)
            .orElseThrow(
                () ->
                    ModelException.wrongInput(
                        "no-state",
                        parameter.node().span(),
                        "Each parameter of the transition "
                            + Words.quote(transition.getName())
                            + " must subset a state of its net."));
    for (Flag direction : List.of(Flag.IN, Flag.OUT)) {
      if (model.inheritance().is(parameter.node(), direction)) {
        StateTerm term = MAKE.createStateTerm();
        term.setState(state);
        processes.weigh(term, parameter);
        (direction == Flag.IN ? transition.getInputs() : transition.getOutputs()).add(term);
      }
    }
  }

  private void synchronize(Transition transition, Instance link, Instance net) {
    model.omissions().used(link.node());
    Optional<Expression> written = draft.values().formula(link, "heading").map(Formula::whole);
    if (!(written.orElse(null) instanceof StringLiteral heading)) {
      throw ModelException.wrongInput(
          "no-heading",
          link.node().span(),
          "This synchronization needs a 'heading': the name of a process or a capability, as a string.");
    }
    for (List<String> target : targets(heading.getValue(), net)) {
      Synchronization synchronization = MAKE.createSynchronization();
      synchronization.setTarget(Formula.name(target));
      processes.weigh(synchronization, link);
      transition.getSynchronizations().add(synchronization);
    }
  }

  /** A process's name stands for its capabilities in the part that holds the net. */
  private List<List<String>> targets(String heading, Instance net) {
    List<Resources.Named> titled =
        capabilities.stream().filter(named -> named.title().equals(heading)).toList();
    boolean done = titled.stream().anyMatch(named -> named.capability().getProcess() != null);
    List<Resources.Named> meant =
        titled.stream()
            .filter(named -> done == (named.capability().getProcess() != null))
            .filter(
                named ->
                    net.parent() == null
                        || named.part().isInside(net.parent())
                        || named.part() == net.parent())
            .toList();
    boolean whole =
        meant.size() == titled.size()
            && meant.stream()
                .allMatch(
                    named -> !done || named.capability().getProcess().getName().equals(heading));
    if (titled.isEmpty()) {
      return List.of(draft.columns().heading(net, heading));
    }
    return whole
        ? List.of(List.of(heading))
        : meant.stream().map(Resources.Named::heading).toList();
  }
}
