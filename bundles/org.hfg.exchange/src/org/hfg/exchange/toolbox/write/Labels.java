package org.hfg.exchange.toolbox.write;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Operand;
import org.hfg.core.net.OperandNet;
import org.hfg.exchange.toolbox.Names;

/** The names that a model's elements get in the file, where a comma parts the items of a list. */
final class Labels {
  private final Map<Object, String> given = new IdentityHashMap<>();
  private final List<Host> hosts = new ArrayList<>();
  private final List<String> changed = new ArrayList<>();

  Labels(SystemModel model) {
    Names operands = new Names();
    for (Operand operand : model.net().operands()) {
      hosts.add(
          new Host(
              give(operand, operand.name(), operands),
              Optional.of(operand),
              model.operandNets().stream()
                  .filter(net -> net.operand().equals(Optional.of(operand)))
                  .findFirst()));
    }
    for (OperandNet net : model.operandNets()) {
      if (net.operand().isEmpty()) {
        hosts.add(new Host(give(net, net.name(), operands), Optional.empty(), Optional.of(net)));
      }
      Names states = new Names();
      net.states()
          .forEach(state -> give(state, state.name().substring(net.name().length() + 1), states));
      Names transitions = new Names();
      net.transitions()
          .forEach(step -> give(step, step.name().substring(net.name().length() + 1), transitions));
    }
    Names resources = new Names();
    model.net().resources().forEach(resource -> give(resource, resource.name(), resources));
    Names controllers = new Names();
    model.controllers().forEach(controller -> give(controller, controller.name(), controllers));
  }

  String give(Object element, String name, Names namespace) {
    String plain = name.replace(',', ';').replaceAll("[\\p{Cc}\\u00a0\\u202f]", " ").strip();
    String label = namespace.fresh(plain.isEmpty() ? "_" : plain);
    given.put(element, label);
    if (!label.equals(name)) {
      changed.add(label);
    }
    return label;
  }

  String of(Object element) {
    return given.get(element);
  }

  List<Host> hosts() {
    return hosts;
  }

  /** The labels that differ from the model's names. */
  List<String> changed() {
    return changed;
  }
}
