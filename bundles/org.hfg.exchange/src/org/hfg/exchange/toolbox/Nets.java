package org.hfg.exchange.toolbox;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.source.Words;
import org.hfg.model.Operand;
import org.hfg.model.OperandNet;
import org.hfg.model.State;
import org.hfg.model.StateTerm;
import org.hfg.model.Transition;

/** Reads operand nets, nested or flat, and services. Links are found here, but not yet applied. */
final class Nets {
  private static final String PLACE = "OperandPlace";
  private static final String TRANSITION = "OperandTransition";

  private final Links links;
  private final Notes notes;
  private final List<Net> all = new ArrayList<>();

  private Nets(Links links, Notes notes) {
    this.links = links;
    this.notes = notes;
  }

  static List<Net> read(Entry root, Operands operands, Links links, Notes notes) {
    Nets nets = new Nets(links, notes);
    Map<Operand, List<Entry>> flat = new HashMap<>();
    for (Entry entry : root.children(PLACE, TRANSITION)) {
      Operand operand = operands.named(entry.required("operandName"), entry);
      Operands.describe(operand, entry);
      flat.computeIfAbsent(operand, key -> new ArrayList<>()).add(entry);
    }
    Names names = new Names();
    for (Operand operand : operands.all()) {
      Optional<Entry> own = operands.entryOf(operand);
      List<Entry> parts =
          new ArrayList<>(own.map(entry -> within(entry, operand)).orElse(List.of()));
      parts.addAll(flat.getOrDefault(operand, List.of()));
      if (!parts.isEmpty()) {
        operand.setNet(nets.add(own.orElse(parts.get(0)), names.fresh(operand.getName()), parts));
      }
    }
    for (Entry service : root.children("Service")) {
      if (service.isSwitchedOn()) {
        String name = names.fresh(service.required("name"), service, notes);
        nets.add(service, name, service.children("ServicePlace", "ServiceTransition"))
            .setName(name);
      } else {
        notes.passOver("Services that are switched off are passed over", service);
        service.dismiss();
      }
    }
    return nets.all;
  }

  /** The first files of version 4 wrap the places and transitions in one more element. */
  private static List<Entry> within(Entry entry, Operand operand) {
    List<Entry> parts = new ArrayList<>(entry.children(PLACE, TRANSITION));
    for (Entry wrapper : entry.children("OperandNet")) {
      Operands.describe(operand, wrapper);
      parts.addAll(wrapper.children(PLACE, TRANSITION));
    }
    return parts;
  }

  private OperandNet add(Entry owner, String name, List<Entry> parts) {
    Net net =
        new Net(
            owner,
            name,
            Build.FACTORY.createOperandNet(),
            new LinkedHashMap<>(),
            new ArrayList<>());
    Map<String, State> states = new LinkedHashMap<>();
    for (Entry place : ofKind(parts, "Place")) {
      State state = Build.named(Build.FACTORY.createState(), place.required("name"));
      if (states.put(state.getName(), state) != null) {
        throw place.wrong("duplicate-name", "is declared twice in " + Words.quote(name) + ".");
      }
      String type = place.text("placeType", "type");
      if (!type.isEmpty() && !type.equals("internal")) {
        state.setDocumentation("Type: " + type + ".");
      }
      net.net().getStates().add(state);
      net.states().put(state, place);
    }
    Names names = new Names();
    for (Entry entry : ofKind(parts, "Transition")) {
      Transition transition =
          Build.named(
              Build.FACTORY.createTransition(), names.fresh(entry.required("name"), entry, notes));
      transition.getInputs().addAll(side(entry, "preset", states));
      transition.getOutputs().addAll(side(entry, "postset", states));
      net.net().getTransitions().add(transition);
      net.steps().add(links.read(entry, transition));
    }
    all.add(net);
    return net.net();
  }

  private static List<Entry> ofKind(List<Entry> parts, String kind) {
    return parts.stream().filter(part -> part.tag().endsWith(kind)).toList();
  }

  private static List<StateTerm> side(Entry entry, String list, Map<String, State> states) {
    List<StateTerm> side = new ArrayList<>();
    for (Term term : Term.read(entry, list, list + "Weight")) {
      if (!states.containsKey(term.name())) {
        throw entry.unknown("place", term.name(), states.keySet());
      }
      StateTerm made = Build.weighted(Build.FACTORY.createStateTerm(), term.weight());
      made.setState(states.get(term.name()));
      side.add(made);
    }
    return side;
  }
}
